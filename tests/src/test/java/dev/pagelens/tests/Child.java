package dev.pagelens.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A finished child process. Arguments may be paths, numbers and lists of them. */
public record Child(int status, String out, String err) {
  /** Most commands in tests are so short that the optimising compiler costs more than it saves. */
  public static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Runs the jar's command line in a folder. */
  public static Child pagelens(Path folder, Object... arguments) {
    return run(command(folder, pagelensCommand(), List.of(arguments)), "");
  }

  /** The words that start the jar's command line quickly. */
  public static List<String> pagelensCommand() {
    List<String> words = new ArrayList<>();
    Path java = Project.JDK.resolve("bin/java");
    flatten(List.of(java, QUICK_START, ClassArchive.OPTION, "-jar", Project.JAR), words);
    return words;
  }

  /** Runs a JDK's {@code java} in a folder. */
  public static Child java(Path jdk, Path folder, Object... arguments) {
    return run(command(folder, jdk.resolve("bin/java"), List.of(arguments)), "");
  }

  /** A process that has not been started. */
  public static ProcessBuilder command(Path folder, Object... words) {
    List<String> flat = new ArrayList<>();
    flatten(List.of(words), flat);
    return new ProcessBuilder(flat).directory(folder.toFile());
  }

  private static void flatten(List<?> words, List<String> flat) {
    for (Object word : words) {
      if (word instanceof List<?> nested) {
        flatten(nested, flat);
      } else {
        flat.add(word.toString());
      }
    }
  }

  /** Runs a process to its end with this standard input. */
  public static Child run(ProcessBuilder builder, String input) {
    try {
      Path in = Files.writeString(Files.createTempFile("child", ".in"), input);
      Path out = Files.createTempFile("child", ".out");
      Path err = Files.createTempFile("child", ".err");
      builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(builder.command() + " ends").isTrue();
        return new Child(process.exitValue(), read(out), read(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        for (Path file : List.of(in, out, err)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replace(System.lineSeparator(), "\n");
  }

  /** Standard output, after checking that the process succeeded. */
  public String text() {
    assertThat(status).as(out + err).isZero();
    return out;
  }

  /** Standard output as JSON, after checking that the process succeeded. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
