package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.AttachRequest.Answer;
import dev.pagelens.internal.instrument.drain.AgentThreads;
import dev.pagelens.internal.instrument.drain.TraceFile;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Records a running program for a while, then leaves it. It ends even if the command is killed. */
record AttachedRecording(AttachRequest request, Agent agent, Duration duration)
    implements Runnable {
  private static final long PAUSE_NANOS = 20_000_000;

  static void start(AttachRequest request, Instrumentation instrumentation) {
    try {
      AgentOptions options = request.options();
      Duration duration = request.duration();
      if (AgentLoader.anyProbeInUse()) {
        throw AgentLauncher.alreadyRecording();
      }
      TraceFile file = TraceFile.create(options.out(), options.hasBudget());
      Agent agent = AgentLauncher.install(options, instrumentation, mainThread(), true);
      agent.notes.add(
          "the recording began in a running program: it lacks all that came before and after,"
              + " and the accesses of the methods that were in progress when it began");
      agent.record(options, file);
      AgentThreads.start("pagelens-attach", new AttachedRecording(request, agent, duration));
      answer(request, Answer.STARTED, "");
    } catch (IOException | RuntimeException e) {
      answer(request, Answer.FAILED, String.valueOf(e.getMessage()));
    }
  }

  private static Thread mainThread() {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("main")) {
        return thread;
      }
    }
    return Thread.currentThread();
  }

  @Override
  public void run() {
    long start = System.nanoTime();
    while (Duration.ofNanos(System.nanoTime() - start).compareTo(duration) < 0
        && !request.isWithdrawn()) {
      // A program that interrupts every thread does not mean this one.
      Thread.interrupted();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    try {
      try {
        agent.close();
      } finally {
        agent.uninstall();
      }
      answer(request, Answer.ENDED, "");
    } catch (IOException | RuntimeException | Error e) {
      answer(request, Answer.FAILED, "the agent failed as it left the program: " + e);
    }
  }

  private static void answer(AttachRequest request, Answer answer, String text) {
    try {
      request.answer(answer, text);
    } catch (IOException e) {
      // The command has gone, and nobody else is to be told.
    }
  }
}
