package dev.pagelens.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pagelens.internal.compile.SourceCompiler;
import dev.pagelens.internal.diagnosis.Examination;
import dev.pagelens.internal.diagnosis.ModelMemory;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Inputs;
import dev.pagelens.internal.input.Progress;
import dev.pagelens.internal.input.ReadOptions;
import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.LocalityAnalysis;
import dev.pagelens.internal.locality.PartCounts;
import dev.pagelens.internal.mmu.coherence.CoherenceRun;
import dev.pagelens.internal.mmu.coherence.LineConflict;
import dev.pagelens.internal.mmu.timing.Cost;
import dev.pagelens.internal.mmu.timing.TimedMachine;
import dev.pagelens.internal.mmu.timing.TimingRun;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.trace.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each lesson, with real addresses and the frames of its command, teaches what its comment says.
 */
class LessonsIT {
  private static final int PAGE = 4096;

  @TempDir Path folder;
  private Input input;
  private ReferenceString string;
  private String printed;
  private Locality locality;

  /** Records in a child with only the agent, and does all else here, where the code is warm. */
  private void record(String lesson, String... options) throws IOException {
    Path source = Project.sample(lesson + ".java");
    assertThat(Files.readString(source))
        .contains("Predict: ")
        .containsPattern("pagelens run (--\\S+ (\\d+ )?)*samples/" + lesson + ".java");
    assertThat(Project.ROOT.resolve("docs/lessons.md")).content().contains("[" + lesson + "](");
    assertThat(Project.ROOT.resolve("docs/lesson-answers.md"))
        .content()
        .contains("| " + lesson + " |");
    SourceCompiler.write(SourceCompiler.compile(source, List.of()), folder);
    String agent = "-javaagent:" + Project.JAR + "=out=lesson.plt" + String.join("", options);
    printed = Child.java(Project.JDK, folder, agent, "-cp", folder, lesson).text();
    input = Inputs.file(folder.resolve("lesson.plt"), ReadOptions.DEFAULT, Progress.NONE);
    string = new ReferenceString(input, PAGE);
  }

  /** Counts LRU's faults with the frames that the question assumes. */
  private void study(String lesson, int frames) throws IOException {
    record(lesson);
    if (!Files.readString(Project.sample(lesson + ".java")).contains("--frames " + frames + " ")) {
      assertThat(new Examination(string, TimedMachine.LAPTOP, 0).memory())
          .isEqualTo(new ModelMemory(PAGE, frames));
    }
    measure("lru", frames);
  }

  @AfterEach
  void close() {
    if (input != null) {
      input.close();
    }
  }

  private void measure(String policy, int frames) {
    locality =
        LocalityAnalysis.run(
            string, new LocalityAnalysis.Settings(Policies.parse(policy), frames, List.of()));
  }

  private Map<String, Cost> timed() {
    return Runner.run(string, new TimingRun(TimedMachine.LAPTOP)).byPhase();
  }

  private PartCounts counts(String phase) {
    return locality.phases().stream()
        .filter(one -> one.name().equals(phase))
        .findFirst()
        .orElseThrow()
        .counts();
  }

  private double faults(String phase) {
    return counts(phase).faults();
  }

  private double pages(String phase) {
    return counts(phase).pages();
  }

  @Test
  void columnsFaultOnEveryElementAndRowsOncePerPage() throws IOException {
    study("MatrixOrder", 512);
    assertThat(faults("rowMajor")).isBetween(2048.0, 2400.0);
    assertThat(faults("columnMajor")).isBetween(1024 * 1024.0, 1.01 * 1024 * 1024);
  }

  @Test
  void tilesFitWhereAColumnDoesNot() throws IOException {
    study("BlockedMultiply", 32);
    assertThat(printed).contains("Same product: true");
    assertThat(faults("naive") / faults("blocked")).isBetween(700.0, 3000.0);
  }

  @Test
  void nodesTakeSixTimesTheRoomOfAnArray() throws IOException {
    study("Lists", 64);
    assertThat(pages("linkedList") / pages("arrayList")).isBetween(4.5, 6.5);
    assertThat(faults("arrayList")).isLessThanOrEqualTo(pages("arrayList"));
    assertThat(faults("linkedList")).isGreaterThan(3.5 * pages("linkedList"));
  }

  @Test
  void anArrayOfOneFieldWastesNothing() throws IOException {
    study("ParallelArrays", 128);
    assertThat(faults("objects") / faults("arrays")).isBetween(9.0, 11.5);
    // A mass and a reference are used of each particle, which compact headers shrink to 72 bytes.
    Catalog catalog = locality.catalog();
    int particle =
        IntStream.range(0, catalog.groupCount())
            .mapToObj(group -> catalog.group(group).layout())
            .filter(layout -> layout.type().equals("Particle"))
            .findFirst()
            .orElseThrow()
            .size();
    assertThat(particle).isIn(72, 80);
    assertThat(counts("objects").usedShare(PAGE))
        .isCloseTo(12.0 / (particle + 4), withinPercentage(5));
    assertThat(counts("arrays").usedShare(4096)).isGreaterThan(0.9);
  }

  @Test
  void theCompactArrayBeatsTheFewestSteps() throws IOException {
    study("Searching", 128);
    assertThat(printed.lines()).hasSize(3).allMatch(line -> line.endsWith(" 10000"));
    assertThat(counts("hashTable").references()).isLessThan(counts("binarySearch").references());
    assertThat(faults("hashTable")).isGreaterThan(30 * faults("binarySearch"));
    assertThat(faults("tree")).isGreaterThan(2 * faults("hashTable"));
  }

  @Test
  void heapSortLeapsWhereTheOthersScan() throws IOException {
    study("Sorting", 16);
    assertThat(printed.lines()).hasSize(3).allMatch(line -> line.endsWith(" 500942"));
    assertThat(faults("mergeSort")).isGreaterThan(2 * faults("quickSort"));
    assertThat(faults("heapSort")).isGreaterThan(30 * faults("mergeSort"));
  }

  @Test
  void lruLosesEveryPageOfALoopThatIsJustTooLarge() throws IOException {
    study("LoopTooLarge", 64);
    assertThat(faults("fits")).isBetween(60.0, 61.0);
    assertThat(faults("tooLarge")).isBetween(50 * 68.0, 50 * 69.0);
    measure("opt", 64);
    assertThat(faults("tooLarge")).isBetween(200.0, 350.0);
  }

  @Test
  void aMovingWorkingSetFaultsOnlyWhenItMoves() throws IOException {
    study("MovingWorkingSet", 64);
    assertThat(faults("regionByRegion")).isBetween(384.0, 400.0);
    assertThat(faults("everywhere")).isGreaterThan(0.8 * 200_000);
  }

  @Test
  void aCollectionPacksTheList() throws IOException {
    study("Compaction", 128);
    assertThat(pages("before")).isBetween(600.0, 660.0);
    assertThat(pages("after")).isBetween(29.0, 50.0);
    assertThat(faults("before")).isGreaterThan(100 * faults("after"));
  }

  @Test
  void boxesNoLongerFitWhereTheirNumbersDo() throws IOException {
    study("Boxing", 64);
    assertThat(pages("boxed") / pages("primitive")).isBetween(4.7, 5.3);
    assertThat(faults("primitive")).isLessThanOrEqualTo(pages("primitive"));
    assertThat(faults("boxed")).isGreaterThan(4.7 * pages("boxed"));
  }

  @Test
  void newTablesFaultOnceWhateverTheMemory() throws IOException {
    study("Allocation", 128);
    assertThat(faults("fresh")).isBetween(1000.0, 1100.0).isCloseTo(pages("fresh"), within(3.0));
    assertThat(faults("reused")).isLessThanOrEqualTo(2);
  }

  @Test
  void paddedRowsMissLessButFaultAlike() throws IOException {
    study("CollidingRows", 128);
    assertThat(faults("padded")).isCloseTo(faults("powerOfTwo"), withinPercentage(5));
    Map<String, Cost> costs = timed();
    assertThat(costs.get("powerOfTwo").misses().get(0)).isBetween(262_000L, 264_000L);
    assertThat(costs.get("padded").misses().get(0)).isBetween(16_000L, 17_000L);
  }

  @Test
  void countersThatShareNothingShareALine() throws IOException {
    // The budget with which the lesson is run.
    record("FalseSharing", ",budget=auto");
    List<LineConflict> conflicts = Runner.run(string, new CoherenceRun());
    assertThat(conflicts)
        .filteredOn(LineConflict::serious)
        .singleElement()
        .satisfies(
            one -> {
              assertThat(one.falseSharing()).isTrue();
              assertThat(one.phase()).isEqualTo("neighbours");
              assertThat(one.explanation())
                  .contains("element 30 of `close`", "element 31 of `close`");
            });
  }

  @Test
  void aChainMissesNoMoreButWaitsForEachMiss() throws IOException {
    record("PointerChase");
    assertThat(printed.lines().map(line -> line.replaceAll("\\D", "")).distinct()).hasSize(1);
    Map<String, Cost> costs = timed();
    assertThat(costs.get("dependent").misses().get(0))
        .isCloseTo(costs.get("independent").misses().get(0), withinPercentage(10));
    assertThat(costs.get("dependent").nanos()).isGreaterThan(5 * costs.get("independent").nanos());
  }
}
