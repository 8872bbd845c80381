package dev.pagelens.internal.quiz;

import dev.pagelens.internal.mmu.cache.CacheGeometry;
import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.cache.TlbSpec;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.policy.Policies;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Addresses that go through an empty TLB. All of their pages are in memory. */
public record TlbExercise(CacheGeometry geometry, List<Lookup> lookups) {
  /** Three hexadecimal digits of offset, so that a page number can be read off an address. */
  public static final int PAGE_SIZE = 4096;

  /**
   * One access.
   *
   * @param before the pages in its set of the TLB, in rising order
   * @param replaced null unless a miss found the set full
   */
  public record Lookup(
      long address, int page, List<Integer> before, boolean hit, @Nullable Integer replaced) {}

  /** Its string has hits and, where the TLB has a choice, tells LRU from FIFO. */
  public static TlbExercise random(TlbSpec spec, int pages, int references, Random random) {
    CacheGeometry geometry = spec.geometry();
    boolean choice = geometry.ways() > 1 && references >= 2 * pages;
    QuizPlan plan =
        new QuizPlan(
            choice ? QuizPlan.Goal.TELL_APART : QuizPlan.Goal.PRACTICE,
            List.of(Policies.parse("lru"), Policies.parse("fifo")),
            geometry.entries(),
            pages,
            references,
            0);
    CandidateString string = new StringSearch(plan, random).find();
    Tlb tlb = new Tlb(List.of(spec));
    List<Lookup> lookups = new ArrayList<>();
    for (int i = 0; i < references; i++) {
      int page = string.page(i) + 1;
      List<Integer> before =
          tlb.pages().stream()
              .filter(held -> (held - page) % geometry.sets() == 0)
              .sorted()
              .toList();
      boolean hit = tlb.lookup(page, page) != Tlb.MISS;
      if (!hit) {
        tlb.insert(page, page, PageTableEntry.PRESENT);
      }
      long address =
          (long) page * PAGE_SIZE
              + (long) Integer.BYTES * random.nextInt(PAGE_SIZE / Integer.BYTES);
      lookups.add(
          new Lookup(
              address, page, before, hit, hit || tlb.replaced() < 0 ? null : tlb.replaced()));
    }
    return new TlbExercise(geometry, lookups);
  }

  public long hits() {
    return lookups.stream().filter(Lookup::hit).count();
  }
}
