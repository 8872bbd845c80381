package dev.pagelens.internal.instrument;

import java.io.Closeable;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jspecify.annotations.Nullable;

/** Records parts of this JVM's own run, one after another. It needs no option on the JVM. */
public final class SelfAttach {
  private static @Nullable AgentLoader agent;

  private SelfAttach() {}

  /**
   * Records the methods that are entered from now on. The trace is complete once the result has
   * been closed. Stable addresses start afresh each time.
   *
   * <p>The first call takes a second or so, as does one that changes what is recorded.
   *
   * @param options as for {@code -javaagent}
   * @throws IOException with a message for users
   */
  public static synchronized Closeable start(String options) throws IOException {
    try {
      Object recording = agent == null ? null : agent.call("record", options);
      if (recording == null) {
        agent = null;
        AgentLoader fresh = new AgentLoader(instrumentation());
        recording = Objects.requireNonNull(fresh.call("record", options));
        agent = fresh;
      }
      return (Closeable) recording;
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      boolean worded = cause instanceof IOException || cause instanceof IllegalArgumentException;
      throw new IOException(worded ? cause.getMessage() : "the agent failed: " + cause, cause);
    } catch (SecurityException e) {
      throw new IOException(AgentLoader.FORBIDDEN, e);
    } catch (ReflectiveOperationException e) {
      throw new IOException("the agent's jar is damaged: " + e, e);
    }
  }

  private static Instrumentation instrumentation() throws IOException {
    try {
      return ByteBuddyAgent.install();
    } catch (IllegalStateException e) {
      throw new IOException(
          "this JVM does not let an agent attach; use a JDK with -XX:+EnableDynamicAgentLoading"
              + " and without -XX:+DisableAttachMechanism",
          e);
    }
  }
}
