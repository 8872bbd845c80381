package dev.pagelens.tests.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is recorded of the program's own code, against predictions in its comments. */
class CountsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(Jvm.ALL)
  void everyLineMakesThePredictedAccesses(Jvm jvm) {
    Recording run = jvm.record(folder, "", Jvm.QUICK, "-Xverify:all", "Counted").clean();

    run.countsAsPredictedIn(Jvm.SOURCES.resolve("Counted.java"));
    assertThat(
            run.inPhase("arrays").stream()
                .filter(a -> a.what().startsWith("W"))
                .map(a -> a.site().target() + a.size())
                .distinct())
        .containsExactly(
            "int[]4",
            "double[]8",
            "boolean[]1",
            "String[]4",
            "byte[]1",
            "short[]2",
            "char[]2",
            "float[]4",
            "long[]8");
    assertThat(run.whatIn("nodes"))
        .startsWith("A Node", "W Node.next")
        .contains("W Counted.total", "W Inner.this$0");
    assertThat(run.all("R double[][]")).hasSize(2);
    assertThat(run.all("W Node.next").get(0).site().with(List.of()).inLoop(false, 0))
        .isEqualTo(
            new Site(
                Op.WRITE, 4, "Counted$Node", "<init>", "Counted.java", 10, "Node.next", "nodes"));

    List<Access> bulk = run.inPhase("bulk");
    assertThat(bulk)
        .extracting(Access::size)
        .containsExactly(8016L, 80L, 16016L, 8000L, 8000L, 800L, 800L, 8016L, 8000L, 8000L);
    assertThat(bulk.get(1).address() - bulk.get(0).address()).isEqualTo(16 + 10 * 8);
    assertThat(bulk.get(6).address() - bulk.get(2).address()).isEqualTo(16 + 1500 * 8);
  }

  @ParameterizedTest
  @MethodSource(Jvm.ENDS)
  void theSourceLaunchersCompilerLeavesNoTrace(Jvm jvm) {
    Path source = Jvm.SOURCES.resolve(jvm.release() >= 25 ? "java25/Early.java" : "Counted.java");
    Recording run = jvm.record(folder, "", Jvm.QUICK, "-cp", ".", source).clean();

    if (jvm.release() >= 25) {
      // main calls only grow, so the constructor that grow calls is the phase.
      assertThat(run.whatIn("Tree"))
          .containsSubsequence("A Tree", "W Tree.depth", "W Tree.children");
    }
    run.countsAsPredictedIn(source);
    assertThat(run.catalog().facts()).containsEntry("source", source.toString());
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "'phases=inner,Job.run,Job', 1"})
  void accessesFallInThePredictedPhases(String options, int column) {
    Recording run = Jvm.first().record(folder, "jdk=off," + options, "Phased").clean();

    Map<Integer, String> predicted = Recording.comments(Jvm.SOURCES.resolve("Phased.java"));
    predicted.replaceAll((line, phases) -> phases.split(" ")[column]);
    assertThat(
            run.all("W Phased.cell").stream()
                .collect(Collectors.toMap(a -> a.site().line(), a -> a.site().phase())))
        .isEqualTo(predicted);
  }
}
