package dev.pagelens.tests.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pagelens.tests.Child;
import dev.pagelens.tests.Project;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --time}. The counts of calls show what was timed; no time is judged. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StopwatchIT {
  private static final String TIMED =
      """
      import java.nio.file.*;
      public class Timed {
        static int[] data = new int[100];
        static class Table {
          int[] rows = new int[10];
          Table(int size) { rows[size] = 1; }
          int first() { return rows[0]; }
          void clear() { for (int i = 0; i < 2; i++) rows[i] = 0; }
        }
        static void fail() { for (int i = 0; ; i++) data[i]++; }
        static int depth(int n) { return n == 0 ? data[0] : 1 + depth(n - 1); }
        static void inThreads() throws Exception {
          for (int i = 0; i < 3; i++) {
            Thread thread = new Thread(() -> depth(5));
            thread.start();
            thread.join();
          }
        }
        static void quit() throws Exception {
          data[1] = Files.exists(Path.of("ran")) ? 1 : 0;
          Files.writeString(Path.of("ran"), "");
          System.out.println("goodbye");
          System.exit(Boolean.getBoolean("differ") ? data[1] : 0);
        }
        void run() throws Exception {
          Table table = new Table(3);
          int rounds = new java.util.Scanner(System.in).nextInt();
          for (int i = 0; i < rounds; i++) {
            table.clear();
            data[0] += table.first();
          }
          for (int i = 0; i < 2; i++) {
            try { fail(); new Table(10); } catch (RuntimeException e) { depth(9); }
          }
          inThreads();
          quit();
        }
        public static void main(String[] args) throws Exception { new Timed().run(); }
      }
      """;

  @TempDir Path folder;

  @Test
  void timesThePhasesOfTheRecordingWithTheSameInputAndShowsTheOutputOnce() throws IOException {
    Child child = run("--json");

    JsonNode document = child.json();
    Map<String, Long> calls = calls(document);
    assertThat(calls)
        .isEqualTo(
            Map.of(
                "main",
                1L,
                "run",
                1L,
                "Table",
                1L,
                "clear",
                50_000L,
                "fail",
                2L,
                "depth",
                2L,
                "inThreads",
                1L,
                "quit",
                1L));
    assertThat(calls.keySet())
        .containsAll(document.at("/results/0/phases").findValuesAsText("name"));
    assertThat(document.get("timings")).allMatch(timing -> timing.get("nanos").asLong() > 0);
    assertThat(child.err()).containsOnlyOnce("goodbye");
    assertThat(folder.resolve("Timed.html")).content().containsPattern("\\d ms");
  }

  @Test
  void timesNamedPhasesOnEveryThreadAndSaysIfTheRunsDiffered() throws IOException {
    Child child = run("--json", "-J-Ddiffer=true", "--phases", "depth,Table,fail");

    assertThat(calls(child.json()))
        .isEqualTo(Map.of("main", 1L, "depth", 5L, "Table", 1L, "fail", 2L));
    assertThat(folder.resolve("Timed.html")).content().contains("did not do the same work");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void typedInputIsRepeatedAndControlCKeepsTheTimesSoFar() throws Exception {
    Files.writeString(
        folder.resolve("Slow.java"),
        """
        import java.nio.file.*;
        class Slow {
          static int[] data = new int[5000];
          static void work(String name) throws Exception {
            for (int i = 0; i < data.length; i++) data[i] = i;
            if (!Path.of(name).toFile().createNewFile()) {
              Files.delete(Path.of(name));
              Thread.sleep(600_000);
            }
          }
          public static void main(String[] x) throws Exception {
            System.out.println("name?");
            work(new java.util.Scanner(System.in).nextLine());
          }
        }
        """);
    // A job in the background inherits an order to ignore Ctrl-C.
    Process pagelens =
        Child.command(
                folder,
                List.of("env", "--default-signal=INT", Project.JDK.resolve("bin/java")),
                List.of(Child.QUICK_START, "-jar", Project.JAR, "run", "--time", "Slow.java"))
            .redirectErrorStream(true)
            .start();
    try (BufferedReader output = pagelens.inputReader()) {
      assertThat(output.readLine()).isEqualTo("name?");
      pagelens.outputWriter().append("mark\n").flush();
      assertThat(output.readLine()).contains("again with a stopwatch");
      while (Files.exists(folder.resolve("mark"))) {
        assertThat(pagelens.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
      }
      String both = pagelens.pid() + " " + pagelens.children().findFirst().orElseThrow().pid();
      Child.run(Child.command(folder, "sh", "-c", "kill -INT " + both), "").text();

      assertThat(String.join("\n", output.lines().toList()))
          .containsPattern("\nwork .* ms")
          .contains("The timed run was stopped");
      assertThat(pagelens.waitFor()).isZero();
    } finally {
      pagelens.descendants().forEach(ProcessHandle::destroyForcibly);
      pagelens.destroyForcibly();
    }
  }

  private Child run(String... options) throws IOException {
    Files.writeString(folder.resolve("Timed.java"), TIMED);
    return Child.run(
        Child.command(
            folder,
            Child.pagelensCommand(),
            List.of("run", "--time", List.of(options), "Timed.java")),
        "50000\n");
  }

  private static Map<String, Long> calls(JsonNode document) {
    Map<String, Long> calls = new HashMap<>();
    for (JsonNode timing : document.get("timings")) {
      calls.put(timing.get("phase").asText(), timing.get("calls").asLong());
    }
    return calls;
  }
}
