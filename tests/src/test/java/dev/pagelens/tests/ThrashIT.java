package dev.pagelens.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With nothing but its defaults, {@code thrash} shows the textbook's curve on recorded lessons. */
class ThrashIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"MovingWorkingSet, '1-6,8,16'", "Compaction, 1-16", "MatrixOrder, '1,2,10'"})
  void utilisationRisesPeaksAndFallsUnlessWorkingSetsAreKept(String lesson, String copies) {
    Child.pagelens(folder, "record", "-o", "run.plt", Project.sample(lesson + ".java")).text();
    JsonNode json =
        Child.pagelens(folder, "thrash", "run.plt", "--copies", copies, "--json").json();
    List<Double> free = utilisations(json);
    List<Double> controlled = utilisations(json.at("/comparisons/0"));
    double peak = Collections.max(free);

    assertThat(json.at("/comparisons/0/loadControl").textValue()).isEqualTo("working-set");
    assertThat(peak).isGreaterThan(1.3 * free.get(0));
    assertThat(free.get(free.size() - 1)).isLessThan(0.3 * peak);
    assertThat(controlled.subList(1, controlled.size())).allMatch(cpu -> cpu >= 0.7 * peak);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--policy=arc", "--scope=local", "--load-control=swapper"})
  void framesThatAreNeverUsedTakeNoMemory(String flag) {
    Child run =
        Child.java(
            Project.JDK,
            folder,
            "-Xmx32m",
            "-jar",
            Project.JAR,
            "system",
            "--refs=1 2",
            "--frames=67000000",
            flag,
            "--map-at=9ms",
            "--report=s.html");
    assertThat(run.text()).contains("Free list, from its head: 2-66999999");
  }

  private static List<Double> utilisations(JsonNode curve) {
    return curve.get("results").findValues("cpuUtilization").stream()
        .map(JsonNode::doubleValue)
        .toList();
  }
}
