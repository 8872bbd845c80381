package dev.pagelens.internal.probe;

import jdk.internal.misc.Unsafe;

/** Lets a thread of the program wait for the agent and keep its interrupt status. */
public final class Interrupts {
  private static final Unsafe U = Unsafe.getUnsafe();
  private static final long INTERRUPTED = JdkAssumptions.offsetOf(Thread.class, "interrupted");
  private static final int MILLIS = 50;

  private Interrupts() {}

  /** Waits briefly on a monitor that the caller holds. */
  @SuppressWarnings("WaitNotInLoop")
  public static void await(Object monitor) {
    boolean interrupted = Thread.interrupted();
    try {
      monitor.wait(MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      if (interrupted) {
        // Thread.interrupt can be overridden, and closes a channel that the thread is using.
        U.putBooleanVolatile(Thread.currentThread(), INTERRUPTED, true);
      }
    }
  }
}
