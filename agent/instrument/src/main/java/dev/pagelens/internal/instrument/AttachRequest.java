package dev.pagelens.internal.instrument;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HexFormat;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jspecify.annotations.Nullable;

/**
 * How the {@code attach} command and the agent talk: by files in a folder. The JVM passes an agent
 * only a short text, and passes nothing back.
 */
public record AttachRequest(Path folder) {
  /** The agent's answers, each a file with lines for the user. */
  public enum Answer {
    /** It is recording. */
    STARTED,
    /** The trace is complete, and the program runs as before. */
    ENDED,
    /** It has given up. */
    FAILED
  }

  /** Asks for a recording with these options. */
  public void ask(AgentOptions options, Duration duration) throws IOException {
    Files.writeString(request(), duration.toMillis() + " " + options.format());
  }

  /** Loads the agent into a JVM, and tells it the folder in a form that no encoding can harm. */
  public void send(Path agentJar, long pid) {
    String argument = HexFormat.of().formatHex(folder.toAbsolutePath().toString().getBytes(UTF_8));
    ByteBuddyAgent.attach(agentJar.toFile(), Long.toString(pid), argument);
  }

  static AttachRequest at(String argument) {
    return new AttachRequest(Path.of(new String(HexFormat.of().parseHex(argument), UTF_8)));
  }

  AgentOptions options() throws IOException {
    return AgentOptions.parse(Files.readString(request()).split(" ", 2)[1]);
  }

  Duration duration() throws IOException {
    return Duration.ofMillis(Long.parseLong(Files.readString(request()).split(" ", 2)[0]));
  }

  /** Asks the agent to end the recording now. */
  public void withdraw() throws IOException {
    Files.deleteIfExists(request());
  }

  boolean isWithdrawn() {
    return !Files.exists(request());
  }

  void answer(Answer answer, String text) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), text);
    Files.move(draft, folder.resolve(answer.name()), StandardCopyOption.REPLACE_EXISTING);
  }

  /** The text of an answer, or null if it has not been given. */
  public @Nullable String read(Answer answer) throws IOException {
    Path file = folder.resolve(answer.name());
    return Files.exists(file) ? Files.readString(file) : null;
  }

  private Path request() {
    return folder.resolve("request");
  }
}
