package dev.pagelens.internal.launch;

import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import dev.pagelens.BadInputException;
import dev.pagelens.internal.instrument.AgentOptions;
import dev.pagelens.internal.instrument.AttachRequest;
import dev.pagelens.internal.instrument.AttachRequest.Answer;
import dev.pagelens.internal.text.Durations;
import dev.pagelens.internal.view.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Loads the agent into a running JVM, and waits until it has recorded and left. */
public record Attachment(RunningJvm jvm, AgentOptions options, Duration duration) {
  private static final int OLDEST_JAVA = 17;
  private static final long PAUSE_NANOS = 20_000_000;

  /** Returns once the trace is complete. */
  public void record(Terminal terminal) {
    AtomicInteger interrupts = new AtomicInteger();
    Runnable giveBack = InterruptSignal.handle(interrupts::incrementAndGet);
    try (TemporaryFolder folder = TemporaryFolder.create()) {
      AttachRequest request = new AttachRequest(folder.path());
      request.ask(options, duration);
      load(TracedRun.agentJar(folder), request);
      String advice = request.read(Answer.STARTED);
      if (advice == null) {
        throw refusal(failureOf(request));
      }
      terminal.message(
          "recording process "
              + jvm.pid()
              + " for "
              + Durations.brief((double) duration.toNanos())
              + "; a method that is already in progress is seen only from its next call");
      advice.lines().forEach(terminal::message);
      await(request, interrupts, terminal);
    } catch (IOException e) {
      throw refusal(String.valueOf(e.getMessage()));
    } finally {
      giveBack.run();
    }
  }

  private void load(Path jar, AttachRequest request) throws IOException {
    try {
      // An older JVM would print an error amid the program's output.
      VirtualMachine machine = VirtualMachine.attach("" + jvm.pid());
      String version = machine.getSystemProperties().getProperty("java.specification.version");
      machine.detach();
      if (!version.matches("\\d+") || Integer.parseInt(version) < OLDEST_JAVA) {
        throw refusal("it runs Java " + version + ", and the agent needs 17 or later");
      }
      request.send(jar, jvm.pid());
    } catch (AttachNotSupportedException | IllegalStateException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      if (jvm.isAlive() || request.read(Answer.STARTED) == null) {
        throw refusal(
            reason.contains("EnableDynamicAgentLoading")
                ? "it does not allow attaching; start it with -XX:+EnableDynamicAgentLoading"
                : reason);
      }
    }
  }

  private void await(AttachRequest request, AtomicInteger interrupts, Terminal terminal)
      throws IOException {
    String advice;
    while ((advice = request.read(Answer.ENDED)) == null) {
      if (request.read(Answer.FAILED) != null) {
        throw refusal(failureOf(request));
      }
      if (!jvm.isAlive()) {
        terminal.message("the program has ended");
        return;
      }
      if (interrupts.get() > 1) {
        throw refusal("it does not answer; it will end the recording when it can");
      }
      if (interrupts.get() > 0) {
        request.withdraw();
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    advice.lines().forEach(terminal::message);
  }

  private static String failureOf(AttachRequest request) throws IOException {
    String message = request.read(Answer.FAILED);
    return message != null
        ? message
        : "the agent gave no answer; the program may have a security manager, or not see "
            + request.folder().getParent();
  }

  private BadInputException refusal(String reason) {
    return new BadInputException("cannot record process " + jvm.pid() + ": " + reason);
  }
}
