package dev.pagelens.internal.mmu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.mmu.Workload.Access;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.trace.Op;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedPagesTest {
  private static final Regions REGIONS =
      Regions.parse(List.of("0-255:rwx:shared", "256-511:rwx"), Workload.PAGE);

  /** Three processes use four shared pages and four of their own. */
  private static Workload workload(long seed) {
    Random random = new Random(seed);
    return new Workload(
        Stream.generate(
                () ->
                    new Access(
                        random.nextInt(3), Op.of(random.nextInt(2)), random.nextInt(512), 1, false))
            .limit(150)
            .toList(),
        false);
  }

  private static MmuSetup setup(TableKind kind, String policy, List<String> caches) {
    int frames = Policies.parse(policy).variableMemory() ? 16 : 5;
    MmuSetup plain = Workload.setup(kind, List.of("entries=4,asid=yes"), caches, policy, frames);
    return new MmuSetup(plain.machine(), plain.policy(), frames, REGIONS);
  }

  /** The reference is a run in which one process makes all accesses to the shared pages. */
  @Property(tries = 10, seed = "1")
  void aSharedPageIsOnePageToMemoryAndCaches(@ForAll long seed, @ForAll TableKind kind) {
    Workload workload = workload(seed);
    Workload merged =
        new Workload(
            workload.accesses().stream()
                .map(a -> a.address() < 256 ? new Access(0, a.op(), a.address(), 1, false) : a)
                .toList(),
            false);
    for (String policy :
        List.of("lru", "opt", "enhanced-clock", "wsclock:tau=2", "working-set:window=6")) {
      MmuSetup setup = setup(kind, policy, List.of("sets=4,ways=2,line=16"));
      MmuResult shared = workload.run(setup);
      MmuResult expected =
          merged.run(
              new MmuSetup(setup.machine(), setup.policy(), setup.frames(), Regions.UNDECLARED));
      assertThat(shared.paging().faults() - shared.paging().sharedFaults())
          .as(policy)
          .isEqualTo(expected.paging().faults());
      assertThat(shared.paging().writebacks()).as(policy).isEqualTo(expected.paging().writebacks());
      assertThat(shared.paging().swapIns()).as(policy).isEqualTo(expected.paging().swapIns());
      assertThat(shared.caches().get(0).hits())
          .as(policy)
          .isEqualTo(expected.caches().get(0).hits());
      assertThat(shared.served().stream().mapToLong(MmuResult.Served::references).sum())
          .isEqualTo(150);
    }
  }

  /** Two processes take turns on one page: A B A B A B. */
  @ParameterizedTest
  @CsvSource({"LINEAR,1", "MULTI_LEVEL,1", "INVERTED,5", "HASHED,5"})
  void onlyAnInvertedTableFaultsAtEveryTurn(TableKind kind, long sharedFaults) {
    Workload turns =
        new Workload(
            IntStream.range(0, 6).mapToObj(i -> new Access(i % 2, Op.READ, 8, 1, false)).toList(),
            false);
    PagingCounts paging = turns.run(setup(kind, "lru", List.of())).paging();
    assertThat(List.of(paging.sharedFaults(), paging.zeroFills()))
        .containsExactly(sharedFaults, 1L);
    assertThat(paging.resident()).isEqualTo(1);
  }
}
