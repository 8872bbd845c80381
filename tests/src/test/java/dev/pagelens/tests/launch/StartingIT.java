package dev.pagelens.tests.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.tests.Child;
import dev.pagelens.tests.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What reaches the program's JVM, and what is said when no trace comes back. */
class StartingIT {
  private static final String ECHO =
      """
      class Echo {
        public static void main(String[] words) {
          System.out.print(System.getProperty("a") + System.getProperty("b"));
          for (String word : words) System.out.print("|" + word);
        }
      }
      """;

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void everyArgumentArrivesUnchanged() throws IOException {
    write("Echo.java", ECHO);
    write("options", "-Da=lost -Db=file");
    List<String> words =
        List.of("", "*.java", "\"a b\"", "c:\\new\\", "'", "#", "@options", "1\r\n\t2", "");
    String longWord = "\\\"".repeat(20_000);
    Child child =
        Child.pagelens(
            folder, "record", "-J@options", "-J-Da=\"*\" ", "Echo.java", words, longWord);
    assertThat(child.text()).isEqualTo("\"*\" file|" + String.join("|", words) + "|" + longWord);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void lettersBeyondAsciiReachTheProgramAndTheAgent() throws IOException {
    write("Echo.java", ECHO);
    // A script, so that this JVM's own locale does not matter.
    write("try.sh", "\"$@\" record -o 'Ж😀%p.plt' Echo.java Ж😀 && test -s Ж😀[0-9]*.plt && rm Ж*");
    ProcessBuilder script =
        Child.command(folder, "sh", "try.sh", Project.JDK.resolve("bin/java"), "-jar", Project.JAR);
    script.environment().put("LC_ALL", "C.UTF-8");
    assertThat(Child.run(script, "").text()).endsWith("|Ж😀");
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_20)
  void previewFeaturesRunBesideAFileInAnotherEncoding() throws IOException {
    write(
        "Main.java",
        """
        class Main {
          static int code(Object o) { return switch (o) { case String s -> s.charAt(0); default -> 0; }; }
          public static void main(String[] x) { System.out.print(code(Helper.text)); }
        }
        """);
    Files.writeString(
        folder.resolve("Helper.java"), "class Helper { static String text = \"é\"; }", ISO_8859_1);
    assertThat(Child.pagelens(folder, "record", "--enable-preview", "Main.java").text())
        .isEqualTo("233");
  }

  @Test
  void aMissingTraceIsReportedAndAnEarlierOneIsNotTakenForIt() throws IOException {
    write("Echo.java", ECHO);
    write("Echo.plt", "earlier");
    Child child = Child.pagelens(folder, "run", "-J--version", "Echo.java");
    assertThat(child.status()).isEqualTo(1);
    assertThat(child.err()).startsWith("pagelens: no new trace is in Echo.plt");
    assertThat(folder.resolve("Echo.plt")).hasContent("earlier");
  }

  @Test
  void runSamplesALongProgramAndRecordDoesOnlyWhenAsked() throws IOException {
    write(
        "Sum.java",
        "class Sum { public static void main(String[] x) { int[] a = new int[1024];"
            + " for (int i = 0; i < 20_000_000; i++) a[i & 1023]++; } }");
    assertThat(Child.pagelens(folder, "run", "--json", "Sum.java").json().get("sampled"))
        .hasToString("true");
    Child.pagelens(folder, "record", "Sum.java").text();
    assertThat(Child.pagelens(folder, "info", "--json", "Sum.plt").json().get("accesses").asLong())
        .isEqualTo(40_000_001);
    assertThat(Child.pagelens(folder, "record", "--budget", "lots", "Sum.java").err())
        .startsWith("pagelens: --budget");
  }

  @Test
  void mavenIsAskedForAProjectsLibraries() throws IOException {
    write(
        "shop/pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>a</groupId><artifactId>shop</artifactId><version>1</version>
          <dependencies><dependency><groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter-api</artifactId><version>%s</version>
        </dependency></dependencies></project>
        """
            .formatted(Test.class.getPackage().getImplementationVersion()));
    write(
        "shop/src/main/java/Shop.java",
        """
        class Shop {
          public static void main(String[] x) {
            System.out.print(new org.opentest4j.AssertionFailedError("indirect").getMessage());
          }
        }
        """);
    Child child = Child.pagelens(folder, "record", "shop");
    assertThat(child.text()).isEqualTo("indirect");
    assertThat(child.err()).contains("asking Maven", "wrote Shop.plt");
  }
}
