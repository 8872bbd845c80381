package dev.pagelens.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What must hold of any policy. A new line in the registry is tested here with no more ado. */
class EveryPolicyTest {
  private static List<String> spellings(SplittableRandom random) {
    return Policies.names().stream().map(name -> Workload.spelling(name, random)).toList();
  }

  @Property(seed = "5", tries = 60)
  void noneFaultsLessThanOpt(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Workload workload = Workload.random(random, 300, 2 + random.nextInt(14));
    List<Integer> sizes = IntStream.rangeClosed(1, 16).boxed().toList();
    List<String> spellings = spellings(random);
    List<Outcome> best = workload.sweep(List.of("opt"), sizes);
    List<Outcome> outcomes = workload.sweep(spellings, sizes);
    for (Outcome outcome : outcomes) {
      assertThat(outcome.faults())
          .as(outcome::toString)
          .isGreaterThanOrEqualTo(best.get(outcome.frames() - 1).faults());
    }
  }

  /** Loops over a few pages at a time make most stretches ones that can be skipped. */
  @Property(seed = "7", tries = 40)
  void skippingHitsChangesNothing(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    long[] pages = new long[3000];
    boolean[] writes = new boolean[pages.length];
    for (int i = 0, base = 0; i < pages.length; i++) {
      base = random.nextInt(200) == 0 ? random.nextInt(12) : base;
      pages[i] = base + random.nextInt(4);
      writes[i] = random.nextInt(40) == 0;
    }
    List<PolicyFactory> policies = spellings(random).stream().map(Policies::parse).toList();
    List<Integer> sizes = List.of(3, 5, 8, 11);
    try (var string = new ReferenceString(ArrayInput.ofPages(pages, writes), 1)) {
      // A memory that keeps its history hears of every hit.
      var oneByOne =
          SteppedSweep.run(string, policies, sizes, Preload.NONE, new SteppedSweep.Range(1, 1));
      assertThat(Sweep.run(string, policies, sizes).outcomes())
          .isEqualTo(oneByOne.sweep().outcomes());
    }
  }

  @Property(seed = "6", tries = 200)
  void lruAndOptNeverFaultMoreWithMoreFrames(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Workload workload = Workload.random(random, 100, 3 + random.nextInt(8));
    for (String policy : List.of("lru", Workload.spelling("opt", random))) {
      assertThat(workload.sweep(List.of(policy), List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)))
          .extracting(Outcome::faults)
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Property(seed = "7", tries = 20)
  void evictsAndWritesNothingWhileEveryPageFits(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Workload workload = Workload.random(random, 300, 10);
    for (Outcome outcome : workload.sweep(spellings(random), List.of(10, 1000))) {
      if (!outcome.variableMemory()) {
        assertThat(outcome.faults()).as(outcome::toString).isEqualTo(outcome.coldFaults());
        assertThat(outcome.evictions() + outcome.writebacks()).as(outcome::toString).isZero();
      }
    }
  }

  @Property(seed = "8", tries = 60)
  void explainsEachEvictionAndDescribesItselfWithoutChangingAnything(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int frames) {
    var random = new SplittableRandom(seed);
    Workload workload = Workload.random(random, 100, 2 * frames + 1);
    for (String spelling : spellings(random)) {
      Watched watched = new Watched(spelling, frames);
      Memory quiet = Memory.of(Policies.parse(spelling), frames);
      Set<String> labels = watched.state().keySet();
      for (int i = 0; i < workload.pages().length; i++) {
        workload.step(i, watched.memory);
        workload.step(i, quiet);
        int page = random.nextInt(10 * workload.pageCount());
        assertThat(watched.memory.frameOf(page)).as(spelling).isEqualTo(quiet.frameOf(page));
        if (quiet.frameOf(page) >= 0) {
          quiet.discard(page);
          watched.memory.discard(page);
        }
        assertThat(watched.state().keySet()).as(spelling).isEqualTo(labels);
      }
      assertThat(watched.memory.faults()).as(spelling).isEqualTo(quiet.faults());
      for (int i = 0; i < watched.victims.size(); i++) {
        assertThat(watched.reasons.get(i))
            .as(spelling)
            .matches("Page " + watched.victims.get(i) + "[ ,][ -~]+\\.")
            .doesNotContain(". ", "  ", "before step 1", " -");
      }
      for (String convention : Policies.parse(spelling).conventions(frames)) {
        assertThat(convention).matches("[A-Z][ -~]+\\.").doesNotContain("#");
      }
    }
  }

  /** Many pages make a batch take another path, which reads ahead. */
  @Test
  void countsAlikeInBatchesAndOneByOneWithManyPages() {
    var random = new SplittableRandom(10);
    Workload workload = Workload.random(random, 5000, 200);
    ReferenceBatch batch = new ReferenceBatch(5000, Set.of(ReferenceBatch.Column.NEXT_USE));
    batch.count = 5000;
    batch.pages = 100_000;
    for (int i = 0; i < batch.count; i++) {
      batch.reference[i] = workload.page(i) * 500 << 1 | (workload.writes()[i] ? 1 : 0);
      batch.nextUse[i] = workload.useFrom(i + 1, workload.page(i));
    }
    for (String spelling : spellings(random)) {
      PolicyFactory policy = Policies.parse(spelling);
      Memory atOnce = Memory.of(policy, 50);
      Memory inTurn = Memory.of(policy, 50);
      atOnce.replay(batch);
      for (int i = 0; i < batch.count; i++) {
        inTurn.reference(workload.page(i), batch.writes(i), batch.nextUse[i]);
      }
      assertThat(Outcome.of(policy, 50, atOnce)).isEqualTo(Outcome.of(policy, 50, inTurn));
    }
  }

  @Property(seed = "9", tries = 30)
  void choosesAlikeOnBareFrames(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int ways) {
    var random = new SplittableRandom(seed);
    Workload workload = Workload.random(random, 100, 3 * ways);
    for (String name : Policies.names()) {
      PolicyFactory factory = Policies.parse(name);
      if (!factory.variableMemory() && !factory.needsFuture()) {
        assertThat(victimsOnBareFrames(factory, ways, workload))
            .as(name)
            .isEqualTo(new Watched(name, ways).run(workload).victims);
      }
    }
  }

  /** Drives a policy as the owner of a TLB's or cache's set does. */
  private static List<Integer> victimsOnBareFrames(
      PolicyFactory factory, int ways, Workload workload) {
    Frames frames = new Frames(ways);
    Policy policy = factory.create(frames);
    policy.growPages(workload.pageCount());
    List<Integer> held = new ArrayList<>();
    List<Integer> victims = new ArrayList<>();
    for (int i = 0; i < workload.pages().length; i++) {
      frames.advance();
      int page = workload.page(i);
      int way = held.indexOf(page);
      if (way >= 0) {
        frames.put(way, page, frames.dirty(way) || workload.writes()[i]);
        policy.hit(way);
      } else if (held.size() < ways) {
        frames.put(held.size(), page, workload.writes()[i]);
        policy.loaded(held.size());
        held.add(page);
      } else {
        way = policy.victim(page);
        victims.add(held.set(way, page));
        frames.put(way, page, workload.writes()[i]);
        policy.replaced(way, victims.get(victims.size() - 1));
      }
      if (policy.tickInterval() > 0 && frames.now() % policy.tickInterval() == 0) {
        policy.tick();
      }
    }
    return victims;
  }
}
