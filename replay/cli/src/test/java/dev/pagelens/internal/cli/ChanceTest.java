package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is luck must not be called an anomaly or a cliff. */
class ChanceTest {
  @TempDir Path folder;

  private Path workload(String name) {
    Path file = folder.resolve(name + ".plt");
    Cli.run("generate", name, "-o", file).text();
    return file;
  }

  private static int rises(JsonNode replay) {
    List<JsonNode> faults = replay.get("results").findValues("faults");
    return (int)
        IntStream.range(1, faults.size())
            .filter(i -> faults.get(i).longValue() > faults.get(i - 1).longValue())
            .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "clock:scan=random", "fifo"})
  void noiseIsNoAnomaly(String policy) {
    Object[] replay = {"replay", workload("80-20"), "--frames=1-100", "--policy=" + policy};
    JsonNode json = Cli.run(Stream.concat(Stream.of(replay), Stream.of("--json")).toArray()).json();
    assertThat(rises(json)).isPositive();
    assertThat(json.get("anomalies")).hasSize(policy.contains("random") ? 0 : rises(json));
    assertThat(Cli.run(replay).text()).doesNotContain("Belady");
  }

  @Test
  void aTrueAnomalyIsNamedInALongStringToo() {
    // Belady's string, a hundred times over on new pages.
    String refs =
        IntStream.range(0, 100)
            .flatMap(
                round ->
                    IntStream.of(1, 2, 3, 4, 1, 2, 5, 1, 2, 3, 4, 5).map(page -> 5 * round + page))
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    assertThat(Cli.run("replay", "--refs", refs, "--policy=fifo", "--frames=3,4").text())
        .contains("fifo has 1,000 faults with 4 frames, but only 900 with 3");
  }

  @Test
  void aRangeOfSeedsGivesTheSpread() {
    // Page 3 evicts 1 or 2 with equal chance, so the last reference faults in about half the runs.
    Object[] replay = {"replay", "--refs=1 2 3 1", "--frames=2", "--policy=lru,Random:seed=1-1000"};
    JsonNode json = Cli.run(Stream.concat(Stream.of(replay), Stream.of("--json")).toArray()).json();
    assertThat(json.get("results")).hasSize(1001);
    assertThat(json.at("/results/1000/policy").textValue()).isEqualTo("random:seed=1000");
    long fours =
        json.get("results").findValues("faults").stream()
            .skip(1)
            .filter(faults -> faults.intValue() == 4)
            .count();
    assertThat(fours).isBetween(450L, 550L);
    assertThat(json.at("/spreads/0/mean").doubleValue())
        .isCloseTo(3 + fours / 1000.0, within(1e-9));
    assertThat(json.at("/spreads/0/deviation").doubleValue()).isCloseTo(0.5, within(0.01));
    assertThat(Cli.run(replay).text().replaceAll("[ #]+", " "))
        .containsSubsequence("lru 2 4", "random 2 1,000 3 ", "3 " + (1000 - fours), "4 " + fours)
        .doesNotContain("seed=");
  }

  @ParameterizedTest
  @CsvSource({
    "random:seed=9-1, the lowest first",
    "random:seed=0-10000, 'up to 10,000'",
    "lru:seed=1-2, takes no parameters"
  })
  void aWrongRangeIsRefused(String policy, String message) {
    assertThat(Cli.run("replay", "--refs=1", "--policy", policy).refusal()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"no-locality, 0", "80-20, 0", "loop, 50"})
  void onlyALoopHasACliff(String name, int frames) {
    assertThat(
            Cli.run("report", workload(name), "-o", "-")
                .text()
                .contains("\"cliff\":" + frames + ","))
        .isTrue();
  }
}
