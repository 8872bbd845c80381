package dev.pagelens.internal.mmu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.mmu.Workload.Access;
import dev.pagelens.internal.mmu.cache.TlbSpec;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TranslationPropertiesTest {
  private static final List<String> TLB = List.of("entries=2,asid=yes", "entries=4,ways=2");

  private static Outcome replay(Workload workload, String policy, int frames) {
    try (ReferenceString string = new ReferenceString(workload, Workload.PAGE)) {
      return Sweep.run(string, List.of(Policies.parse(policy)), List.of(frames)).outcomes().get(0);
    }
  }

  /** The write-backs go by the page table's M bit, so they also show that no write misses it. */
  @Property(tries = 20, seed = "1")
  void faultsAndWritebacksEqualReplaysForEveryPolicy(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int frames) {
    Workload workload = Workload.random(seed);
    Random random = new Random(seed);
    List<String> policies = new ArrayList<>(Policies.names());
    policies.addAll(
        List.of(
            "working-set:window=7",
            "pff:gap=3",
            "wsclock:tau=4",
            "enhanced-clock:rule=third-chance"));
    for (String policy : policies) {
      TableKind kind = TableKind.values()[random.nextInt(4)];
      List<String> caches =
          random.nextBoolean()
              ? List.of()
              : List.of("sets=4,ways=2,line=16,index=virtual,asid=yes");
      int size = Policies.parse(policy).variableMemory() ? 32 : frames;
      PagingCounts paging = workload.run(Workload.setup(kind, TLB, caches, policy, size)).paging();
      Outcome expected = replay(workload, policy, frames);
      assertThat(List.of(paging.faults(), paging.evictions(), paging.writebacks()))
          .as(policy)
          .containsExactly(expected.faults(), expected.evictions(), expected.writebacks());
    }
  }

  @Property(tries = 40, seed = "2")
  void everyKindOfTableGivesTheAddressesOfANaiveLru(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int frames) {
    Workload workload = Workload.random(seed);
    Map<List<Long>, Integer> resident = new LinkedHashMap<>(16, 1, true);
    List<Long> expected = new ArrayList<>();
    for (Access access : workload.accesses()) {
      if (!resident.containsKey(access.page())) {
        int frame =
            resident.size() < frames
                ? resident.size()
                : resident.remove(resident.keySet().iterator().next());
        resident.put(access.page(), frame);
      }
      expected.add(
          (long) resident.get(access.page()) * Workload.PAGE + access.address() % Workload.PAGE);
    }
    for (TableKind kind : TableKind.values()) {
      List<String> tlb = seed % 2 == 0 ? TLB : List.of();
      List<MmuStep> steps = workload.steps(Workload.setup(kind, tlb, List.of(), "lru", frames));
      assertThat(steps.stream().map(MmuStep::physicalAddress)).as(kind.word()).isEqualTo(expected);
    }
  }

  /**
   * Gives pages content and follows it through frames and swap: each access must find its last
   * write.
   */
  @Property(tries = 30, seed = "3")
  void noWriteIsLostOnTheWayThroughSwap(@ForAll long seed, @ForAll boolean cleaning) {
    Workload workload = Workload.random(seed);
    List<MmuStep> steps =
        workload.steps(
            Workload.setup(
                TableKind.HASHED, TLB, List.of(), cleaning ? "wsclock:tau=2" : "fifo", 3));
    Map<String, Long> truth = new HashMap<>();
    Map<String, Integer> frameOf = new HashMap<>();
    Map<Integer, Long> swap = new HashMap<>();
    long[] frames = new long[3];
    for (MmuStep step : steps) {
      String page = step.page() + " of process " + step.process();
      for (MmuEvent event : step.events()) {
        if (event instanceof MmuEvent.Evicted eviction && eviction.dirty()) {
          swap.put(eviction.slot(), frames[eviction.frame()]);
        } else if (event instanceof MmuEvent.Cleaned cleaned) {
          swap.put(cleaned.slot(), frames[frameOf.get(cleaned.page())]);
        } else if (event instanceof MmuEvent.Loaded load) {
          frames[load.frame()] = load.source() == PageSource.SWAP ? swap.get(load.slot()) : 0;
          frameOf.put(page, load.frame());
        }
      }
      assertThat(frames[step.frame()]).isEqualTo(truth.getOrDefault(page, 0L));
      if (step.op() == Op.WRITE) {
        frames[step.frame()] = step.position();
        truth.put(page, step.position());
      }
    }
  }

  @Property(tries = 40, seed = "4")
  void aTlbOfTwoLevelsHitsLikeANaiveOne(
      @ForAll long seed, @ForAll boolean fifo, @ForAll boolean tagged) {
    Workload workload = Workload.random(seed);
    String rest = (fifo ? ",policy=fifo" : "") + (tagged ? ",asid=yes" : "");
    MmuSetup setup =
        Workload.setup(
            TableKind.LINEAR,
            List.of("entries=3" + rest, "entries=6,ways=3" + rest),
            List.of(),
            "fifo",
            7);
    List<TlbSpec> specs = setup.machine().tlb();
    NaiveSets<List<Long>> first = new NaiveSets<>(specs.get(0).geometry());
    NaiveSets<List<Long>> second = new NaiveSets<>(specs.get(1).geometry());
    List<List<Long>> resident = new ArrayList<>();
    long[] hits = new long[2];
    int running = 0;
    for (Access access : workload.accesses()) {
      List<Long> page = access.page();
      boolean flush = access.process() != running && !tagged;
      running = access.process();
      if (!resident.contains(page)) {
        resident.add(page);
      }
      List<Long> victim = resident.size() > 7 ? resident.remove(0) : null;
      first.removeIf(held -> flush || held.equals(victim));
      second.removeIf(held -> flush || held.equals(victim));
      if (first.hit(page, page.get(1))) {
        hits[0]++;
        continue;
      }
      if (second.hit(page, page.get(1))) {
        hits[1]++;
      } else {
        second.add(page, page.get(1));
      }
      first.add(page, page.get(1));
    }
    MmuResult result = workload.run(setup);
    assertThat(List.of(result.tlb().get(0).hits(), result.tlb().get(1).hits()))
        .containsExactly(hits[0], hits[1]);
    assertThat(result.walks().count()).isEqualTo(250 - hits[0] - hits[1]);
  }

  @Property(tries = 30, seed = "5")
  void illegalAccessesChangeNothingEvenForOpt(@ForAll long seed) {
    Workload workload = Workload.random(seed);
    MmuSetup plain = Workload.setup(TableKind.MULTI_LEVEL, TLB, List.of(), "opt", 3);
    Regions regions = Regions.parse(List.of("0-511:rx", "768-0x7fffff:rw"), Workload.PAGE);
    List<Access> legal =
        workload.accesses().stream()
            .filter(
                a ->
                    a.address() < 512
                        ? a.op() != Op.WRITE
                        : a.address() >= 768 && a.address() < 0x800000 && a.op() != Op.FETCH)
            .toList();
    MmuResult result = workload.run(new MmuSetup(plain.machine(), plain.policy(), 3, regions));
    assertThat(result.paging().faults())
        .isEqualTo(replay(new Workload(legal, false), "opt", 3).faults());
    assertThat(result.segmentationFaults() + result.protectionFaults())
        .isEqualTo(250 - legal.size());
  }
}
