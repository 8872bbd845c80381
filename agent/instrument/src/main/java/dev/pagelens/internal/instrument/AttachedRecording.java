package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.AttachRequest.Answer;
import dev.pagelens.internal.instrument.drain.AgentMessages;
import dev.pagelens.internal.instrument.drain.AgentThreads;
import dev.pagelens.internal.instrument.drain.TraceFile;
import dev.pagelens.internal.instrument.install.Arrival;
import dev.pagelens.internal.instrument.install.CallsInProgress;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Records a running program for a while, then leaves it. It ends even if the command is killed. */
record AttachedRecording(AttachRequest request, Agent agent, Duration duration)
    implements Runnable {
  private static final long PAUSE_NANOS = 20_000_000;

  static void start(AttachRequest request, Instrumentation instrumentation) {
    AgentMessages.hold();
    try {
      AgentOptions options = request.options();
      Duration duration = request.duration();
      if (AgentLoader.anyProbeInUse()) {
        throw AgentLauncher.alreadyRecording();
      }
      TraceFile file = TraceFile.create(options.out(), options.hasBudget());
      Map<String, String> loops =
          new CallsInProgress().longLoops(instrumentation.getAllLoadedClasses());
      loops.keySet().removeAll(options.include());
      Arrival arrival = new Arrival(true, mainThread(), loops.keySet());
      Agent agent = AgentLauncher.install(options, instrumentation, arrival);
      for (Map.Entry<String, String> loop : loops.entrySet()) {
        agent.notes.warn(
            "class "
                + loop.getKey()
                + " is left out, because "
                + loop.getValue()
                + " is in a long loop, which attaching cannot see and would slow down; use"
                + " pagelens record, or move the loop's body into a method of its own");
      }
      agent.notes.add(
          "the recording began in a running program: it lacks all that came before and after,"
              + " and the accesses of the methods that were in progress when it began");
      agent.record(options, file);
      AgentThreads.start("pagelens-attach", new AttachedRecording(request, agent, duration));
      answer(request, Answer.STARTED, AgentMessages.hold());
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
      answer(request, Answer.ENDED, AgentMessages.hold());
    } catch (IOException e) {
      answer(request, Answer.FAILED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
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
