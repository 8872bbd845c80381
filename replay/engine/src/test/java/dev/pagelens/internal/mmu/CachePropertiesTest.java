package dev.pagelens.internal.mmu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.mmu.Workload.Access;
import dev.pagelens.internal.mmu.cache.CacheCounts;
import dev.pagelens.internal.mmu.cache.CacheGeometry;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.cache.MissCounts;
import dev.pagelens.internal.mmu.table.TableKind;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CachePropertiesTest {
  private record Line(int process, long address) {}

  /** A cache written straight from the definitions. */
  private static final class NaiveCache {
    final CacheSpec spec;
    final NaiveCache next;
    final NaiveSets<Line> real;
    final NaiveSets<Line> fullyAssociative;
    final Set<Line> endless = new HashSet<>();
    final Set<Line> dirty = new HashSet<>();
    final long[] misses = new long[3];
    long hits;
    long evictions;
    long writebacks;
    long flushes;

    NaiveCache(CacheSpec spec, NaiveCache next) {
      this.spec = spec;
      this.next = next;
      real = new NaiveSets<>(spec.geometry());
      fullyAssociative = new NaiveSets<>(new CacheGeometry(1, spec.geometry().entries(), "lru"));
    }

    void access(int process, long virtual, long physical, boolean write) {
      Line line = new Line(process, virtual - virtual % spec.lineBytes());
      long number = (spec.virtual() ? virtual : physical) / spec.lineBytes();
      boolean allocate = !write || spec.allocates();
      boolean wouldHit = fullyAssociative.hit(line, 0);
      if (!wouldHit && allocate) {
        fullyAssociative.add(line, 0);
      }
      boolean held = real.hit(line, number);
      if (held) {
        hits++;
      } else {
        misses[wouldHit ? 2 : endless.contains(line) ? 1 : 0]++;
        if (allocate) {
          endless.add(line);
          Line victim = real.add(line, number);
          evictions += victim == null ? 0 : 1;
          clean(victim);
          pass(process, virtual, physical, false);
        }
      }
      if (write && (held || allocate) && !spec.writeThrough()) {
        dirty.add(line);
      } else if (write) {
        pass(process, virtual, physical, true);
      }
    }

    void pass(int process, long virtual, long physical, boolean write) {
      if (next != null) {
        next.access(process, virtual, physical, write);
      }
    }

    void clean(Line line) {
      if (dirty.remove(line)) {
        writebacks++;
        if (next != null && !next.spec.writeThrough()) {
          Line below = new Line(line.process, line.address - line.address % next.spec.lineBytes());
          if (next.real.holdsAnywhere(below)) {
            next.dirty.add(below);
          }
        }
      }
    }

    void flush(Predicate<Line> test) {
      List.copyOf(dirty).stream().filter(test).forEach(this::clean);
      real.removeIf(test);
      fullyAssociative.removeIf(test);
      endless.removeIf(test);
    }

    CacheCounts counts() {
      return new CacheCounts(
          spec,
          hits,
          new MissCounts(misses[0], misses[1], misses[2]),
          evictions,
          writebacks,
          flushes);
    }
  }

  private static String randomCache(Random random, int line, boolean virtual) {
    int ways = 1 + random.nextInt(3);
    return "sets="
        + (1 << random.nextInt(5))
        + ",ways="
        + ways
        + ",line="
        + line
        + (virtual ? ",index=virtual,asid=" + (random.nextBoolean() ? "yes" : "no") : "")
        + (ways > 1 && random.nextBoolean() ? ",policy=fifo" : "")
        + (random.nextInt(3) == 0 ? ",write=through" : "")
        + (random.nextInt(4) == 0 ? ",allocate=no" : ",allocate=yes");
  }

  @Property(tries = 150, seed = "6")
  void twoLevelsCountLikeNaiveOnes(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int frames) {
    Random random = new Random(seed);
    int virtualLevels = random.nextInt(3);
    List<String> texts =
        List.of(
            randomCache(random, 8, virtualLevels > 0), randomCache(random, 16, virtualLevels > 1));
    MmuSetup setup = Workload.setup(TableKind.LINEAR, List.of("entries=4"), texts, "lru", frames);
    Workload workload = Workload.random(seed);
    NaiveCache second = new NaiveCache(setup.machine().caches().get(1), null);
    NaiveCache first = new NaiveCache(setup.machine().caches().get(0), second);
    Access[] inFrame = new Access[frames];
    List<MmuStep> steps = workload.steps(setup);
    for (int i = 0; i < steps.size(); i++) {
      Access access = workload.accesses().get(i);
      Access before = inFrame[steps.get(i).frame()];
      inFrame[steps.get(i).frame()] = access;
      for (NaiveCache cache : List.of(first, second)) {
        if (i > 0
            && workload.accesses().get(i - 1).process() != access.process()
            && cache.spec.virtual()
            && !cache.spec.tagged()) {
          cache.flushes++;
          cache.flush(line -> true);
        }
      }
      if (before != null && !before.page().equals(access.page())) {
        Predicate<Line> evicted =
            line ->
                List.of((long) line.process, line.address / Workload.PAGE).equals(before.page());
        first.flush(evicted);
        second.flush(evicted);
      }
      long toPhysical = steps.get(i).physicalAddress() - access.address();
      for (long at = access.address() & -8; at < access.address() + access.size(); at += 8) {
        first.access(access.process(), at, at + toPhysical, access.writes());
      }
    }
    MmuResult result = workload.run(setup);
    assertThat(result.caches()).containsExactly(first.counts(), second.counts());
    assertThat(result.lines().stream().map(line -> line.misses().get(0)).reduce(MissCounts::plus))
        .contains(first.counts().misses());
    assertThat(result.served().stream().mapToLong(MmuResult.Served::references))
        .allMatch(count -> count >= 0);
  }
}
