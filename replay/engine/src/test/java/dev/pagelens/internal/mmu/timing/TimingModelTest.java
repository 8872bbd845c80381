package dev.pagelens.internal.mmu.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.DataName;
import dev.pagelens.internal.trace.ObjectGroup;
import dev.pagelens.internal.trace.ObjectLayout;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Times worked by hand. Unless a test says otherwise, the core issues an access each nanosecond
 * from time 1, a hit takes 1 ns and memory 100 ns, and nothing else takes time.
 */
class TimingModelTest {
  /** Too far for the prefetcher. */
  private static final long FAR = 4096 + 64;

  private final Catalog catalog = new Catalog();
  private final ReferenceBatch batch =
      new ReferenceBatch(1 << 14, Set.of(Column.ACCESS, Column.ORIGIN, Column.OBJECT));
  private final int element = site(Op.READ, "int[]", false);
  private final int value = site(Op.READ, "Node.value", false);
  private final int next = site(Op.READ, "Node.next", true);

  private int window = 1000;
  private int overlap = 1000;
  private double conflictNanos;
  private double gigabytesPerSecond = 1e9;
  private double walkNanos;
  private long pageSize = 4096;

  private int site(Op op, String target, boolean dependent) {
    int line = catalog.siteCount() + 1;
    return catalog.addSite(
        new Site(op, 4, "Main", "run", "Main.java", line, target, "run", List.of(), dependent, 0));
  }

  private void add(int site, long address) {
    batch.site[batch.count] = site;
    batch.size[batch.count] = 4;
    batch.address[batch.count++] = address;
  }

  private void addEvery(long stride, int count, int site) {
    for (int i = 1; i <= count; i++) {
      add(site, i * stride);
    }
  }

  private TimingModel model() {
    return new TimingModel(
        new TimedMachine(
            "test",
            new TimedMachine.Core(1, 1, conflictNanos, window, overlap, 2048),
            64,
            List.of(new TimedMachine.Level(32 << 10, 8, 1), new TimedMachine.Level(1 << 20, 8, 10)),
            new TimedMachine.Dram(100, gigabytesPerSecond),
            new TimedMachine.Paging(pageSize, 64, walkNanos, 1)),
        catalog);
  }

  private Timing timing() {
    TimingModel model = model();
    model.accept(batch, 1);
    return model.result();
  }

  private double nanos() {
    return timing().total().nanos();
  }

  @Test
  void independentMissesOverlapAsFarAsTheMissBuffersAllow() {
    addEvery(FAR, 8, element);
    // The last starts at 8.
    assertThat(timing().total()).isEqualTo(new Cost(8, 108, 8, List.of(8L, 8L), 0, 8));
    overlap = 4;
    // The first four end at 101 to 104, and only then do the others start.
    assertThat(nanos()).isEqualTo(204);
    overlap = 1;
    assertThat(nanos()).isEqualTo(801);
  }

  @Test
  void aSlowMissHoldsUpOnlyItsOwnBuffer() {
    Servers buffers = new Servers(3);
    assertThat(buffers.serve(0, 0, 100)).isEqualTo(100);
    // The other two take turns, from 1 and from 2.
    for (int job = 1; job <= 8; job++) {
      assertThat(buffers.serve(job, job, 10)).isEqualTo(10 * ((job + 1) / 2) + 2 - job % 2);
    }
  }

  @Test
  void theSecondCacheGivesALineInACycleAndWastesOneOnEachUnusedNeighbour() {
    addEvery(128, 1024, element);
    TimingModel model = model();
    model.accept(batch, 0);
    model.accept(batch, 1);
    // The first pass hid 100 ns of the second's waiting.
    assertThat(model.result().total().nanos()).isEqualTo(1 + 1024 * 2 - 100);
  }

  @Test
  void theWindowBoundsOverlapToo() {
    addEvery(FAR, 8, element);
    window = 2;
    // They start in pairs: at 1 and 2, 101 and 102, 201 and 202, 301 and 302.
    assertThat(nanos()).isEqualTo(402);
  }

  @Test
  void dependentLoadsOfTheSameAddressesEachWaitInFull() {
    addEvery(FAR, 8, next);
    assertThat(nanos()).isEqualTo(801);
  }

  @Test
  void aMissJustBeforeTheLinkIsPartOfTheChain() {
    for (int node = 1; node <= 8; node++) {
      add(element, 4 * node);
      add(value, node * FAR + 16);
      add(next, node * FAR + 12);
    }
    // The first value waits for the element until 101. Then each link pays for its node.
    assertThat(nanos()).isEqualTo(101 + 8 * 100);
  }

  @Test
  void theListsOfAHashTableAreSeparateChains() {
    int bucket = site(Op.READ, "Node[]", false);
    for (int node = 1; node <= 8; node++) {
      add(bucket, 4 * node);
      add(next, node * FAR);
    }
    // The table's line is there at 101 and all nodes at 201, after which 14 accesses remain.
    assertThat(nanos()).isEqualTo(201 + 14);
  }

  @ParameterizedTest
  @CsvSource({
    // The second line is the first's neighbour.
    "64, 9",
    "-64, 9",
    // Two misses give the stride.
    "192, 8",
    "2048, 8",
    "-2048, 8",
    "2112, 0"
  })
  void thePrefetcherFollowsShortStrides(long stride, long ofTen) {
    for (int i = 0; i < 10; i++) {
      add(element, (1 << 20) + i * stride);
    }
    Cost cost = timing().total();
    assertThat(cost.misses()).containsExactly(10L, 10L);
    assertThat(cost.prefetched()).isEqualTo(ofTen);
  }

  @Test
  void thePrefetcherLearnsAgainAfterAJumpAndKeepsSitesApart() {
    int other = site(Op.READ, "int[]", false);
    for (int i = 0; i < 10; i++) {
      add(element, 512 * i + (i < 5 ? 0 : 1 << 16));
      add(other, (1 << 20) + 1024 * i);
    }
    // The jump and the step after it are not foreseen.
    assertThat(timing().sites().get(element).prefetched()).isEqualTo(3 + 3);
    assertThat(timing().sites().get(other).prefetched()).isEqualTo(8);
  }

  @Test
  void aListInOrderIsPrefetchedAlthoughItsLoadsAreDependent() {
    addEvery(512, 50, next);
    // Two misses end at 201, and 48 hits follow.
    assertThat(nanos()).isEqualTo(201 + 48);
  }

  @Test
  void aStreamIsBoundByBandwidth() {
    addEvery(64, 100, element);
    gigabytesPerSecond = 6.4;
    // The first line brings a neighbour that is not used.
    assertThat(nanos()).isEqualTo(1 + 101 * 10);
  }

  @Test
  void aStreamFromACacheIsBoundByItsLatencyAndTheMissBuffers() {
    addEvery(64, 1024, element);
    overlap = 2;
    TimingModel model = model();
    model.accept(batch, 1);
    double cold = model.result().total().nanos();
    model.accept(batch, 1);
    // The second pass starts at 1025, and L2 gives every line and one more, one each 10 / 2 ns.
    assertThat(cold).isEqualTo(1024 + 100);
    assertThat(model.result().total().nanos()).isEqualTo(1025 + 1025 * 5);
  }

  @Test
  void anAllocationStreamsAllItsLines() {
    add(site(Op.ALLOCATE, "int[]", false), 32);
    batch.size[0] = 640;
    assertThat(timing().total()).isEqualTo(new Cost(1, 11, 11, List.of(11L, 11L), 11, 1));
  }

  @Test
  void oneWalkerMakesItsWalksInTurn() {
    addEvery(FAR, 4, element);
    walkNanos = 50;
    assertThat(nanos()).isEqualTo(1 + 4 * 50 + 100);
  }

  @Test
  void aLoadThatWaitsForItsAddressHoldsUpNoOtherWalk() {
    walkNanos = 10;
    for (int i = 1; i <= 4; i++) {
      add(element, 2 * i * FAR);
      add(value, (2 * i + 1) * FAR);
    }
    // The last element has the seventh walk, which ends at 71. Its object takes a walk after it.
    assertThat(nanos()).isEqualTo(71 + 100 + 10 + 100);
  }

  @Test
  void hugePagesSaveWalksAndAddNoConflicts() {
    addEvery(1 << 20, 20, element);
    addEvery(1 << 20, 20, element);
    assertThat(timing().total().misses()).containsExactly(40L, 20L);
    pageSize = 1 << 30;
    assertThat(timing().total().misses()).containsExactly(40L, 20L);
    assertThat(timing().total().walks()).isEqualTo(1);
  }

  @Test
  void linesEnterOneSetInTurn() {
    conflictNanos = 50;
    addEvery(FAR, 4, element);
    assertThat(nanos()).isEqualTo(104);
    batch.count = 0;
    addEvery(4096, 4, element);
    assertThat(nanos()).isEqualTo(1 + 4 * 50);
  }

  @Test
  void aRoundWaitsForTheArithmeticOfTheOneBefore() {
    int hashed = catalog.addSite(catalog.site(element).inLoop(false, 4));
    addEvery(4, 10, hashed);
    assertThat(timing().total().hitNanos()).isEqualTo(1 + 9 * 4);
  }

  @Test
  void aBranchThatBreaksItsHabitCostsFifteenCycles() {
    addEvery(4, 100, element);
    add(value, 8);
    assertThat(timing().total().hitNanos()).isEqualTo(101 + 15);
  }

  @Test
  void readsAndWritesOfATraceWithoutInstructionsShowNoBranches() {
    addEvery(4, 100, catalog.addSite(Site.of(Op.READ)));
    add(catalog.addSite(Site.of(Op.WRITE)), 8);
    assertThat(timing().total().hitNanos()).isEqualTo(101);
  }

  @Test
  void branchesAreGuessedIfTheyFollowAPatternAndHalfOfTheTimeIfNot() {
    assertThat(surprises(i -> i % 5 == 0 ? 1 : 0)).isZero();
    // Only the ends of the first two loops come as a surprise.
    assertThat(surprises(i -> i % 100 == 99 ? 1 : 0)).isLessThanOrEqualTo(2);
    Random random = new Random(1);
    // A round of four accesses, the first of which a coin chooses.
    assertThat(surprises(i -> i % 4 == 0 ? random.nextInt(2) : 1 + i % 4) / 2500.0)
        .isBetween(0.35, 0.55);
  }

  private static long surprises(IntUnaryOperator siteAt) {
    BranchGuesser guesser = new BranchGuesser();
    return IntStream.range(0, 10_000).map(siteAt).filter(guesser::surprisedBy).count();
  }

  @Test
  void aStreamServesEveryInstructionToTheEndOfItsBlock() {
    addEvery(64, 3, element);
    add(value, 40 * 64);
    add(next, 65 * 64);
    assertThat(timing().sites().get(value).prefetched()).isEqualTo(1);
    assertThat(timing().sites().get(next).prefetched()).isZero();
  }

  @Test
  void aPrefetchWaitsForAWalker() {
    addEvery(2048, 10, element);
    walkNanos = 500;
    // Six pages. The last one's walk starts after the other five.
    assertThat(nanos()).isEqualTo(1 + 5 * 500);
  }

  @Test
  void aValueThatEveryRoundUsesTakesNoTime() {
    for (int i = 0; i < 10; i++) {
      add(value, 4096);
      add(element, 4 * i);
    }
    assertThat(timing().total().hitNanos()).isEqualTo(1 + 10);
  }

  @Test
  void aStepOfABinarySearchTakesThreeHits() {
    int probe = site(Op.READ, "int[]", true);
    LongStream.of(512, 256, 384, 320, 352).forEach(address -> add(probe, address));
    // From the second on, each step is half of the one before.
    assertThat(timing().total().hitNanos()).isEqualTo(1 + 1 + 3 * 3);
  }

  @Test
  void aWalkDownAColumnReadsTheLengthOfEachRow() {
    addEvery(3 * FAR, 4, element);
    Arrays.fill(batch.objects.offset, 1000);
    assertThat(timing().total().misses()).containsExactly(8L, 8L);
  }

  @Test
  void costsAreWeighedAndChargedToTheirData() {
    List<DataName> names = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      names.add(new DataName(name, "", "int[]", "Main", "run", "Main.java", 1));
      catalog.addGroup(
          new ObjectGroup(
              names.get(names.size() - 1), new ObjectLayout("int[]", 16, 4, List.of())));
    }
    addEvery(FAR, 3, next);
    System.arraycopy(new int[] {0, 1, 1}, 0, batch.objects.group, 0, 3);
    TimingModel model = model();
    model.accept(batch, 10);
    Timing cold = model.result();
    assertThat(cold.byData().get(names.get(0)).nanos()).isEqualTo(10 * 101);
    assertThat(cold.byData().get(names.get(1)).nanos()).isEqualTo(10 * 200);

    model = model();
    model.accept(batch, 0);
    model.accept(batch, 7);
    assertThat(model.result().total()).isEqualTo(new Cost(21, 21, 21, List.of(0L, 0L), 0, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 8, 11, 16})
  void tagSetsAreLru(int ways) {
    Random random = new Random(ways);
    TagSets sets = new TagSets(4L * ways, ways, Long.SIZE);
    Map<Long, List<Long>> naive = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      long line = (7L << 32) + random.nextInt(7 * ways);
      List<Long> set = naive.computeIfAbsent(line % 4, unused -> new ArrayList<>());
      assertThat(sets.use(line, line)).isEqualTo(set.remove(line));
      set.add(line);
      if (set.size() > ways) {
        set.remove(0);
      }
    }
  }
}
