package dev.pagelens.internal.launch;

import dev.pagelens.internal.view.Terminal;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ends the traced program when the user asks for it. The first Ctrl-C stops only the program, which
 * gets as long as it needs to finish its trace. A second one ends both at once. If this JVM is told
 * to end in another way, it stops the program first.
 */
final class ProgramStopper {
  /** The status of a JVM that Ctrl-C ended, on every system. */
  static final int INTERRUPTED = 130;

  private static final int GRACE_SECONDS = 10;

  private final Process process;
  private final Path trace;
  private final StatusLine statusLine;
  private final Terminal terminal;
  private final CountDownLatch interrupted = new CountDownLatch(1);
  private final Thread hook = new Thread(this::onShutdown);
  private volatile Runnable releaseSignal = () -> {};

  ProgramStopper(Process process, Path trace, StatusLine statusLine, Terminal terminal) {
    this.process = process;
    this.trace = trace;
    this.statusLine = statusLine;
    this.terminal = terminal;
  }

  void watch() {
    Runtime.getRuntime().addShutdownHook(hook);
    releaseSignal = InterruptSignal.handle(this::onInterrupt);
  }

  /** Waits for the program's status. If this JVM is ending meanwhile, it never returns. */
  int awaitEnd() throws InterruptedException {
    int status = process.waitFor();
    // Both processes hear the same Ctrl-C, and the program may be the quicker.
    boolean byUser = interrupted.await(status == INTERRUPTED ? 1 : 0, TimeUnit.SECONDS);
    releaseSignal.run();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      Thread.currentThread().join();
    }
    return byUser ? INTERRUPTED : status;
  }

  private void onInterrupt() {
    releaseSignal.run();
    statusLine.close();
    if (terminal.interactive()) {
      terminal.err().println();
    }
    terminal.message("stopping the program; press Ctrl-C again to quit at once");
    interrupted.countDown();
    askToEnd();
  }

  private void onShutdown() {
    statusLine.close();
    if (interrupted.getCount() > 0) {
      askToEnd();
      endsWithin(GRACE_SECONDS);
    }
    process.toHandle().destroyForcibly();
    endsWithin(1);
    terminal.message("stopped; to see the trace so far, run: pagelens report " + trace);
  }

  /**
   * A terminal tells the program itself, but a signal to this process alone does not. Windows has
   * no such signal, and its only way to end a process would lose the end of the trace.
   */
  private void askToEnd() {
    if (!endsWithin(1) && process.supportsNormalTermination()) {
      process.toHandle().destroy();
    }
  }

  private boolean endsWithin(int seconds) {
    try {
      return process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      return false;
    }
  }
}
