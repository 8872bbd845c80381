package dev.pagelens.internal.diagnosis;

import static dev.pagelens.internal.diagnosis.Diagnoses.PAGE;
import static dev.pagelens.internal.diagnosis.Diagnoses.kinds;
import static dev.pagelens.internal.diagnosis.Diagnoses.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.diagnosis.Finding.Kind;
import dev.pagelens.internal.locality.Script;
import dev.pagelens.internal.mmu.timing.TimedMachine;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each pattern on a trace where it should be named, and on look-alikes where it must not. */
class PatternsTest {
  private final Script script = new Script();
  private final Random random = new Random(1);

  /** 100 rows of 8 KB, of which the first 64 columns are summed both ways. It has no objects. */
  private void matrix() {
    script.allocate(0, 200 * PAGE);
    int rows = script.site("byRows", 7, "double[]");
    int columns = script.site("byColumns", 14, "double[]");
    for (int row = 0; row < 100; row++) {
      script.walk(rows, row * 8192L, 8, 64);
    }
    for (int column = 0; column < 64; column++) {
      script.walk(columns, column * 8L, 8192, 100);
    }
  }

  @Test
  void columnOrder() {
    matrix();
    assertThat(texts(script, 32))
        .containsExactly(
            "Line 14 of Demo.java (in `byColumns`) goes through the double[] data in steps of 8 KB. Only 13 % of each cache line that it fetches is used. In a model memory of 128 KB it causes 6,400 faults, 96 % of all.",
            "`byColumns` causes 64 times as many faults as `byRows` (6,400 against 100), with the same number of references.",
            "The working set of `byColumns` is 100 pages (400 KB). With less room LRU evicts each page before it is used again, and so faults on every pass: 6,400 faults with 32 frames, and 0 with 100.");
  }

  @Test
  void aColumnIsKnownByItsIndexWhereverACollectionLeftTheRows() {
    int group = script.group("grid", 2, "double[][]");
    List<Integer> places = new ArrayList<>(IntStream.range(0, 100).boxed().toList());
    Collections.shuffle(places, random);
    script.allocate(0, 200 * PAGE);
    int site = script.site("main", 14, "double[]");
    for (int i = 0; i < 2000; i++) {
      Script.Placed row = new Script.Placed(1 + i % 100, group, places.get(i % 100) * 8192L, 8192);
      script.access(site, row, 16 + i / 100 * 8);
    }
    assertThat(texts(script, 32).get(0))
        .startsWith("Line 14 of Demo.java walks down a column of `grid` (made at line 2)");
  }

  @Test
  void whatFitsTheChosenMemoryIsCountedInACache() {
    matrix();
    assertThat(texts(script, 256).get(0)).contains("In a model cache of 4 KB", "6,400 misses");
  }

  @Test
  void cacheLinesHaveTheirOwnWords() {
    matrix();
    assertThat(Diagnoses.of(script, 64, 32, TimedMachine.LAPTOP).findings())
        .hasSize(3)
        .noneMatch(finding -> finding.text().matches(".*(page|fault|frame).*"));
  }

  @Test
  void aLoopInOrderIsNotBlamedForItsSteps() {
    int site = script.site("main", 3, "long[]");
    for (int pass = 0; pass < 10; pass++) {
      script.walk(site, 0, 8, 20 * PAGE / 8);
    }
    assertThat(kinds(script, 19)).containsExactly(Kind.SWEEP, Kind.CLIFF);
    assertThat(kinds(script, 20)).containsExactly(Kind.GOOD);
  }

  @Test
  void oneScanOfNewDataCannotBeAvoided() {
    script.walk(script.site("main", 3, "long[]"), 0, 8192, 1000);
    assertThat(kinds(script, 16)).containsExactly(Kind.GOOD, Kind.COLD);
  }

  @Test
  void shortRunsAtRandomPlacesAreNotBlamedOnTheirStride() {
    int site = script.site("main", 3, "long[]");
    script.allocate(0, 100 * PAGE);
    for (int i = 0; i < 2000; i++) {
      script.walk(site, 64L * random.nextInt(6400), 8, 8);
    }
    assertThat(kinds(script, 16)).containsExactly(Kind.SCATTER, Kind.SHORTAGE);
  }

  @Test
  void jumpsWithinTheFirstCacheAreOrdinary() {
    script.allocate(0, 100 * PAGE);
    int site = script.site("main", 3, "long[]");
    for (int i = 0; i < 20_000; i++) {
      script.access(site, 8L * random.nextInt(4000));
    }
    assertThat(kinds(script, 16)).startsWith(Kind.GOOD).doesNotContain(Kind.SCATTER);
  }

  @Test
  void twoScansThroughOneGetterDoNotJumpAbout() {
    int site = script.site("main", 3, "long[]");
    script.allocate(0, 100 * PAGE);
    for (long at = 0; at < 30 * PAGE; at += 8) {
      script.access(site, at);
      script.access(site, 50 * PAGE + at);
    }
    assertThat(kinds(script, 16)).containsExactly(Kind.GOOD);
  }

  @Test
  void aStrideIsNotWastefulWhereOtherLinesUseTheRest() {
    int[] fields =
        IntStream.range(0, 8).map(i -> script.site("main", 3 + i, "Body.f" + i)).toArray();
    for (int i = 0; i < 5 * 50 * PAGE / 8; i++) {
      script.access(fields[i % 8], 8L * i % (50 * PAGE));
    }
    assertThat(kinds(script, 16)).containsExactly(Kind.SWEEP, Kind.CLIFF);
  }

  @Test
  void oneFieldOfManyWastesItsLines() {
    script.allocate(0, 100 * PAGE);
    script.walk(script.site("main", 3, "Body.mass"), 0, 80, 5000);
    assertThat(texts(script, 16).get(0)).contains("the Body objects in order, but skips most");
  }

  @Test
  void aLineWithTwoPatternsHasAFindingForEach() {
    script.allocate(0, 1100 * PAGE);
    int columns = script.site("main", 3, "double[]");
    int table = script.site("main", 3, "int[]");
    for (int i = 0; i < 5000; i++) {
      script.access(columns, i % 100 * PAGE + i / 100 * 64);
      script.access(table, 100 * PAGE + 8L * random.nextInt(500_000));
    }
    assertThat(kinds(script, 16).subList(0, 2))
        .containsExactlyInAnyOrder(Kind.STRIDE, Kind.SCATTER);
  }

  @Test
  void largeObjectsOfWhichLittleIsUsedAgainAreNoGarbage() {
    for (int i = 0; i < 10_000; i++) {
      script.allocate(1024L * i, 1024);
    }
    assertThat(kinds(script, 16)).startsWith(Kind.ALLOCATION);
    script.walk(script.site("main", 3, "byte[]"), 0, 1024, 10_000);
    assertThat(kinds(script, 16)).doesNotContain(Kind.ALLOCATION);
  }

  @Test
  void garbageDoesNotSwellTheChosenMemory() {
    matrix();
    script.allocate(1L << 30, 1L << 26);
    try (ReferenceString string = new ReferenceString(script, PAGE)) {
      assertThat(new Examination(string, TimedMachine.LAPTOP, 0).frames()).isEqualTo(64);
    }
  }

  @Test
  void whetherItMattersDependsOnTheMachine() {
    script.allocate(0, 128 * PAGE);
    int site =
        script.site(
            new Site(Op.READ, 8, "Demo", "main", "", 3, "Node.next", "main", List.of(), true, 0));
    for (int i = 0; i < 100_000; i++) {
      script.access(site, 64L * random.nextInt(8192));
    }
    TimedMachine laptop = TimedMachine.LAPTOP;
    TimedMachine old =
        new TimedMachine(
            "old",
            laptop.core(),
            64,
            laptop.caches().subList(0, 1),
            laptop.memory(),
            laptop.paging());
    assertThat(Diagnoses.of(script, PAGE, 0, laptop).verdict().matters()).isFalse();
    assertThat(Diagnoses.of(script, PAGE, 0, old).verdict().text())
        .startsWith("Yes. On the machine old");
  }
}
