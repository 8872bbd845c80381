package dev.pagelens.internal.instrument.install;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds the classes in which a thread stays for long. HotSpot never compiles a method again once
 * its class has been rewritten under it, so a call in progress would crawl until it returned.
 */
final class BusyClasses {
  private static final int LOOKS = 10;
  private static final long PAUSE_NANOS = 10_000_000;

  private BusyClasses() {}

  /** The names of the classes that are on some other thread's stack at each of several looks. */
  static Set<String> find() {
    Set<String> busy = onStacks();
    for (int look = 1; look < LOOKS; look++) {
      LockSupport.parkNanos(PAUSE_NANOS);
      busy.retainAll(onStacks());
    }
    return busy;
  }

  private static Set<String> onStacks() {
    Set<String> classes = new HashSet<>();
    for (Map.Entry<Thread, StackTraceElement[]> stack : Thread.getAllStackTraces().entrySet()) {
      if (!stack.getKey().equals(Thread.currentThread())) {
        for (StackTraceElement frame : stack.getValue()) {
          classes.add(frame.getClassName());
        }
      }
    }
    return classes;
  }
}
