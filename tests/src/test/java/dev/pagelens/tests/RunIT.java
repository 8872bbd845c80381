package dev.pagelens.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} and {@code record} on programs as students have them. */
class RunIT {
  private static final String ECHO =
      """
      public class Echo {
        static int[] data = new int[5000];
        static void fill() { for (int i = 0; i < data.length; i++) data[i] = i; }
        public static void main(String[] args) {
          fill();
          String line = new java.util.Scanner(System.in).nextLine();
          System.out.println(line + " " + String.join("|", args) + " " + System.getProperty("x"));
          System.exit(7);
        }
      }
      """;

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Child typing(String input, Object... arguments) {
    return Child.run(Child.command(folder, Child.pagelensCommand(), List.of(arguments)), input);
  }

  private void tool(String name, Object... arguments) {
    String[] words = List.of(arguments).stream().map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  @Test
  void columnsFaultHundredsOfTimesMoreThanRowsFromRealAddresses() {
    JsonNode run =
        Child.pagelens(folder, "run", "--json", Project.sample("MatrixOrder.java")).json();
    JsonNode lru = run.get("results").get(4);
    assertThat(lru.get("policy").asText() + " " + lru.get("frames")).isEqualTo("lru 512");
    Map<String, Long> faults = new HashMap<>();
    lru.get("phases")
        .forEach(one -> faults.put(one.get("name").asText(), one.get("faults").asLong()));
    assertThat(faults.get("columnMajor")).isGreaterThan(200 * faults.get("rowMajor"));
    assertThat(faults.values().stream().mapToLong(Long::longValue).sum())
        .isEqualTo(lru.get("faults").asLong());
    assertThat(folder.resolve("MatrixOrder.html")).content().contains("matrix[row][column]");

    JsonNode replay = Child.pagelens(folder, "replay", "MatrixOrder.plt", "--json").json();
    for (int i = 0; i < run.get("results").size(); i++) {
      assertThat(run.get("results").get(i).get("faults"))
          .isEqualTo(replay.get("results").get(i).get("faults"));
    }
  }

  @Test
  void theProgramKeepsItsArgumentsInputOutputAndStatus() throws IOException {
    write("Echo.java", ECHO);
    Child child = typing("hi\n", "run", "-J-Dx=1", "Echo.java", "--json", "-h", "a b", "@file");
    assertThat(child.status()).isEqualTo(7);
    assertThat(child.out())
        .startsWith("hi --json|-h|a b|@file 1\n")
        .containsPattern("\nfill +15,001 ");
    assertThat(child.err())
        .isEqualTo(
            "pagelens: --json goes to your program; options for Pagelens stand before Echo.java\n");
  }

  @Test
  void theSummaryQuotesANoteAndHasNoTableForASinglePhase() throws IOException {
    write("Echo.java", ECHO);
    Child child = typing("hi\n", "run", "--phases", "fil", "--frames", "2,4", "Echo.java", "-h");
    assertThat(child.out())
        .contains("\nNote: phases=fil named no method", "by size of memory")
        .doesNotContain("by phase");
    assertThat(child.err()).doesNotContain("goes to your program");
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_20)
  void aMainThatCannotBeStartedLeavesAnEarlierTraceAlone() throws IOException {
    write("Main.java", "public class Main { public void main(String[] args) {} }");
    write("Main.plt", "earlier");
    Child child = Child.pagelens(folder, "run", "Main.java");
    assertThat(child.status()).isEqualTo(2);
    assertThat(child.err()).contains("declare public static void main(String[] args)");
    assertThat(folder.resolve("Main.plt")).hasContent("earlier");
  }

  @Test
  void aClassAndAJarAreRecordedAndJsonStandsAlone() throws IOException {
    write("Echo.java", ECHO);
    Path classes = folder.resolve("classes");
    tool("javac", "-d", classes, folder.resolve("Echo.java"));
    tool("jar", "-c", "-f", folder.resolve("my app.jar"), "-e", "Echo", "-C", classes, ".");
    for (List<String> program : List.of(List.of("-cp", "classes", "Echo"), List.of("my app.jar"))) {
      Child child = typing("hi\n", "record", "--json", "-o", "a, b=c.plt", program);
      assertThat(child.err()).isEqualTo("hi  null\n");
      JsonNode said = new ObjectMapper().readTree(child.out());
      assertThat(said.get("exitStatus").asInt()).isEqualTo(7);
      assertThat(folder.resolve("a, b=c.plt")).hasSize(said.get("bytes").asLong());
    }
  }

  @Test
  void aProgramOfSeveralFilesInPackagesThatThrowsShowsItsOwnError() throws IOException {
    write(
        "src/a/b/Main.java",
        "package a.b;\npublic class Main { public static void main(String[] x) { new a.Box().open(); } }");
    write(
        "src/a/Box.java",
        "package a;\npublic class Box { int[] in = {1};\npublic int open() { return in[3]; } }");
    Child child = Child.pagelens(folder, "run", "src/a/b/Main.java");
    assertThat(child.status()).isEqualTo(1);
    assertThat(child.err())
        .contains("Index 3 out of bounds for length 1", "at a.Box.open(Box.java:3)");
    assertThat(child.out()).contains("Main ended with exit status 1");
  }

  @Test
  void mistakesAreExplainedAndLeaveAnEarlierTraceAlone() throws IOException {
    write("Echo.java", ECHO);
    write("Bad.java", "class Bad {\n  int x = \"one\";\n}");
    write("NoMain.java", "class NoMain {}");
    write("old.plt", "earlier");
    Map<List<String>, String> mistakes =
        Map.of(
            List.of("Bad.java"), "Bad.java:2: error: incompatible types",
            List.of("NoMain.java"), "no main method",
            List.of("Missing.java"), "no such file",
            List.of("Echo"), "did you mean Echo.java?",
            List.of("--policy", "lur", "Echo.java"), "lru",
            List.of("--report", "Bad.java", "Echo.java"), "no name for the page",
            List.of("--jdk", "all", "Echo.java"), "--jdk",
            List.of("--report", "none/a.html", "Echo.java"), "does not exist");
    mistakes.forEach(
        (arguments, message) -> {
          Child child = Child.pagelens(folder, "run", "-o", "old.plt", arguments);
          assertThat(child.status()).as(child.err()).isEqualTo(2);
          assertThat(child.err()).contains(message).doesNotContain("\tat ");
        });
    Child badJvm = Child.pagelens(folder, "run", "-o", "old.plt", "-J-Xnothing", "Echo.java");
    assertThat(badJvm.err()).contains("-Xnothing").doesNotContain("pagelens:");
    assertThat(folder.resolve("old.plt")).hasContent("earlier");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void stoppingPagelensStopsTheProgramAndKeepsItsTrace() throws Exception {
    write(
        "Wait.java",
        "class Wait { static int n; public static void main(String[] x) throws Exception {"
            + " n = 1; System.out.println(\"up\"); Thread.sleep(600_000); } }");
    Process process =
        Child.command(
                folder, Project.JDK.resolve("bin/java"), "-jar", Project.JAR, "run", "Wait.java")
            .start();
    try (BufferedReader out = process.inputReader()) {
      assertThat(out.readLine()).isEqualTo("up");
      ProcessHandle program = process.children().findFirst().orElseThrow();
      process.toHandle().destroy();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(program.isAlive()).isFalse();
    }
    assertThat(
            Child.pagelens(folder, "info", "Wait.plt", "--json").json().get("complete").asBoolean())
        .isTrue();
  }
}
