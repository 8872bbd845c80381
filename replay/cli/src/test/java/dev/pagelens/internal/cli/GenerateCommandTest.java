package dev.pagelens.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  /** Hit rates by policy, for 1 to 100 frames from index 0. */
  private static Map<String, double[]> hitRates(String workload) {
    byte[] string = Cli.run("generate", workload).text().getBytes(UTF_8);
    JsonNode replay =
        Cli.piping(
                string,
                "replay",
                "-",
                "--policy",
                "opt,lru,fifo,clock,random",
                "--frames",
                "1-100",
                "--json")
            .json();
    assertThat(replay.get("references").asInt()).isEqualTo(10_000);
    assertThat(replay.get("pages").asInt()).isEqualTo(workload.equals("looping") ? 50 : 100);
    Map<String, double[]> rates = new HashMap<>();
    for (JsonNode result : replay.get("results")) {
      double[] curve =
          rates.computeIfAbsent(result.get("policy").asText(), name -> new double[100]);
      curve[result.get("frames").asInt() - 1] = result.get("hits").asDouble() / 10_000;
    }
    return rates;
  }

  @Test
  void withoutLocalityAllPoliciesButOptAreAlike() {
    Map<String, double[]> rates = hitRates("no-locality");
    for (int frames = 1; frames <= 100; frames++) {
      for (String policy : List.of("lru", "fifo", "clock", "random")) {
        assertThat(rates.get(policy)[frames - 1]).isCloseTo(frames / 100.0, within(0.02));
      }
      if (frames >= 5 && frames <= 80) {
        assertThat(rates.get("opt")[frames - 1]).isGreaterThan(frames / 100.0 + 0.1);
      }
    }
  }

  @Test
  void withHotPagesLruIsAboveFifo() {
    Map<String, double[]> rates = hitRates("80-20");
    for (int frames = 10; frames <= 95; frames++) {
      assertThat(rates.get("lru")[frames - 1]).isGreaterThan(rates.get("fifo")[frames - 1]);
    }
    assertThat(rates.get("lru")[39] - rates.get("fifo")[39]).isGreaterThan(0.05);
  }

  @Test
  void onALoopLruAndFifoNeverHitUntilItFits() {
    Map<String, double[]> rates = hitRates("looping");
    for (String policy : List.of("lru", "fifo")) {
      assertThat(Arrays.copyOfRange(rates.get(policy), 0, 49)).containsOnly(0);
      assertThat(Arrays.copyOfRange(rates.get(policy), 49, 100)).containsOnly(0.995);
    }
    assertThat(rates.get("random")[39]).isGreaterThan(0.5);
  }

  /** Lecturers hand out seeds, so these strings must never change. */
  @ParameterizedTest
  @CsvSource({
    "no-locality, 74 15 27 34 3 86 21 80",
    "80-20, 3 6 17 16 12 9 10 4",
    "zipf, 74 27 4 21 8 20 3 66",
    "phase-shifting, 14 3 25 26 40 57 64 76"
  })
  void aSeedAlwaysGivesTheSameString(String workload, String expected) {
    assertThat(Cli.run("generate", workload, "--references", 8, "--seed", 42).text())
        .isEqualTo(expected.replace(' ', '\n') + "\n");
  }

  @Test
  void writesAndPhasesReachTheFile(@TempDir Path folder) {
    Path file = folder.resolve("phases.plt");
    Cli.run("generate", "phase-shifting", "--references", "50,000", "--writes", "30%", "-o", file)
        .text();
    JsonNode info = Cli.run("info", file, "--json").json();
    assertThat(info.get("writes").asInt()).isCloseTo(15_000, within(500));
    assertThat(info.get("phases").findValuesAsText("accesses")).hasSize(5).containsOnly("10000");
    assertThat(Cli.run("info", file, "--phase", "phase2", "--json").json().get("pages").asInt())
        .isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource({
    "generate, no workload",
    "generate zipff, did you mean zipf",
    "generate looping --skew 2, belongs to zipf",
    "generate zipf --writes 30, from 0 to 1",
    "generate zipf --pages 1 --no-repeats, --pages",
    "generate phase-shifting --working-set 101, --working-set",
    "generate zipf --references 0, --references",
    "generate zipf --json, needs -o"
  })
  void refusesWhatCannotBeMade(String line, String message) {
    assertThat(Cli.run((Object[]) line.split(" ")).refusal()).contains(message);
  }
}
