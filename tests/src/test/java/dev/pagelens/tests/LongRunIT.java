package dev.pagelens.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} on programs that are too long to record whole, and on a computer short of room. */
class LongRunIT {
  /** In the file the phases are equally long; in the run, {@code late} causes nearly all faults. */
  private static final String LATE =
      """
      public class Late {
        static long early(int[] a) {
          long s = 0;
          for (int r = 0; r < 40; r++) for (int i = 0; i < a.length; i++) s += a[i];
          return s;
        }
        static long late(int[][] m) {
          long s = 0;
          for (int j = 0; j < 1024; j++) for (int[] row : m) s += row[j];
          return s;
        }
        public static void main(String[] x) { early(new int[200_000]); late(new int[1024][1024]); }
      }
      """;

  @TempDir Path folder;

  /** Each window loads many times as many pages as this memory holds, as an estimate needs. */
  private JsonNode run(Object... options) {
    List<Object> lru =
        List.of("--json", "--heap-addresses", "stable", "--policy", "lru", "--frames", 8);
    return Child.pagelens(folder, "run", lru, List.of(options), "Late.java").json();
  }

  @Test
  void aTenthNamesTheSameLineAndEstimatesEachPhase() throws IOException {
    Files.writeString(folder.resolve("Late.java"), LATE);
    JsonNode exact = run("--budget", "none");
    JsonNode sample = run("--budget", "1M", "--machine", "sv39", "--tlb", "entries=7");
    assertThat(exact.get("sampled").asBoolean()).isFalse();
    assertThat(sample.get("sampled").asBoolean()).isTrue();
    assertThat(sample.at("/sample/recorded").asLong()).isLessThanOrEqualTo(1_000_000);
    for (int phase = 1; phase <= 2; phase++) {
      for (String key : List.of("references", "faults")) {
        String path = "/results/0/phases/" + phase + "/" + key;
        assertThat(sample.at(path).asLong())
            .as(path)
            .isPositive()
            .isCloseTo(exact.at(path).asLong(), withinPercentage(15));
      }
    }
    assertThat(sample.get("findings").toString()).contains("Line 9 of Late.java");
    assertThat(folder.resolve("Late.html")).content().contains("Estimated from a sample", "sv39");
  }

  @Test
  void withoutRoomForOptTheOtherPoliciesStillCome() {
    Child.pagelens(
            folder,
            "generate",
            "uniform",
            "--pages",
            500_000,
            "--references",
            3_000_000,
            "-o",
            "wide.plt")
        .text();
    List<Object> java =
        List.of("-Djava.io.tmpdir=" + folder.resolve("missing"), "-jar", Project.JAR);
    List<Object> replay = List.of("replay", "wide.plt", "--frames", 8, "--json", "--policy");

    Child both = Child.java(Project.JDK, folder, java, replay, "opt,lru");
    assertThat(both.json().findValuesAsText("policy")).containsExactly("lru");
    assertThat(both.err()).contains("opt is left out", "missing", "java.io.tmpdir");
    assertThat(Child.java(Project.JDK, folder, java, replay, "lru").err()).isEmpty();
    Child alone = Child.java(Project.JDK, folder, java, replay, "opt");
    assertThat(alone.status()).isNotZero();
    assertThat(alone.err()).contains("java.io.tmpdir").doesNotContain("\tat ");
  }

  @Test
  void twentyThousandPhasesFitInASmallHeap() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("phases.plt"))) {
      TraceWriter writer = new TraceWriter(out);
      writer.addThread("main");
      Random random = new Random(1);
      for (int phase = 0; phase < 20_000; phase++) {
        int site =
            writer.addSite(new Site(Op.READ, 8, "A", "m" + phase, "A.java", 1, "", "m" + phase));
        for (int i = 0; i < 20; i++) {
          writer.access(site, 4096L * random.nextInt(50_000));
        }
      }
      writer.finish(true);
    }
    Child locality =
        Child.java(
            Project.JDK,
            folder,
            "-Xmx256m",
            "-jar",
            Project.JAR,
            "locality",
            "phases.plt",
            "--json");
    assertThat(locality.json().get("phases")).hasSize(20_000);
  }
}
