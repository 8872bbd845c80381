package dev.pagelens.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a JVM of its own shows: a policy that ends it or hangs it, and a small heap. */
class SafetyIT {
  @TempDir Path folder;

  private Child pagelens(String line) throws IOException {
    List<Object> words = new ArrayList<>(List.of("-Xmx64m", "-jar", Project.JAR));
    words.addAll(List.of(line.split(" ", -1)));
    return Child.java(Project.JDK, folder, words.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replay --json | | System.exit(0); | victim() called System.exit (Mine.java:4)",
        "report | Runtime.getRuntime().exit(0); | | its constructor called System.exit",
        "system | | while (frames > 0) {} | victim() does not return"
      })
  void aPolicyThatExitsOrHangsFailsTheCommand(
      String command, String constructor, String victim, String message) throws IOException {
    Files.writeString(
        folder.resolve("Mine.java"),
        """
        public class Mine implements dev.pagelens.ReplacementPolicy {
          public Mine() { %s }
          public void referenced(int frame, int page, boolean dirty, boolean fault) {}
          public int victim(int frames, int page) { %s return 0; }
        }
        """
            .formatted(constructor == null ? "" : constructor, victim == null ? "" : victim));
    Child run = pagelens(command + " --refs 1,2,3,4 --frames 2 --policy Mine.java");
    assertThat(run.err()).contains("Mine.java", message).doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(2);
  }

  /** A quarter of the largest table, in a quarter of 256 MB. */
  @Test
  void aPageTableTakesLittleMoreMemoryThanItsText() throws IOException {
    Files.writeString(folder.resolve("frames"), "7\n".repeat(2_000_000));
    assertThat(pagelens("translate 8000000001 --file frames --csv").text()).contains(",28673");
    Files.writeString(
        folder.resolve("pairs"),
        IntStream.range(0, 400_000).mapToObj(i -> 2 * i + ":7").collect(Collectors.joining(" ")));
    assertThat(pagelens("translate 8193 --file pairs --csv").text()).contains(",28673");
  }

  @Test
  void aTracedProgramCanSeeNeitherZstdNorFastCsv() throws IOException {
    try (JarFile jar = new JarFile(Project.JAR.toFile())) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .noneMatch(name -> name.startsWith("com/github/luben") || name.startsWith("de/siegmar"))
          .filteredOn(name -> name.contains("zstd-jni"))
          .hasSize(6);
    }
  }
}
