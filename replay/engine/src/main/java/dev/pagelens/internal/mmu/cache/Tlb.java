package dev.pagelens.internal.mmu.cache;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The translation look-aside buffer: copies of recently used page-table entries, in one or two
 * levels that instructions and data share.
 *
 * <p>A page is given as a dense id, which stands for its address space and page number together,
 * and as its number, whose low bits choose the set. So two processes never match each other's
 * entries; a TLB without address-space ids gets the same safety by flushing on each switch.
 */
public final class Tlb {
  /** What a look-up gives when no level holds the page. No entry may have this value. */
  public static final long MISS = -1;

  private final TlbSpec spec;
  private final AssociativeSets sets;
  private final long[] entries;
  private final @Nullable Tlb next;
  private int weight = 1;
  private long hits;
  private long misses;
  private long flushes;

  /** An empty TLB of these levels, of which there is at least one, nearest the CPU first. */
  public Tlb(List<TlbSpec> levels) {
    spec = levels.get(0);
    sets = new AssociativeSets(spec.geometry());
    entries = new long[sets.slots()];
    next = levels.size() > 1 ? new Tlb(levels.subList(1, levels.size())) : null;
  }

  /** The page's entry, or {@link #MISS}. A hit in the second level also fills the first. */
  public long lookup(int page, long number) {
    int slot = sets.find(page);
    if (slot >= 0) {
      hits += weight;
      sets.touch(slot);
      return entries[slot];
    }
    misses += weight;
    long entry = next == null ? MISS : next.lookup(page, number);
    if (entry != MISS) {
      entries[sets.place(page, number)] = entry;
    }
    return entry;
  }

  /** Whether the first level holds the page in an entry with all these bits. This is no look-up. */
  public boolean holdsWith(int page, long bits) {
    int slot = sets.find(page);
    return slot >= 0 && (entries[slot] & bits) == bits;
  }

  /** The same, but such an entry is also marked as used. The caller then has the hit counted. */
  public boolean refresh(int page, long bits) {
    int slot = sets.find(page);
    if (slot < 0 || (entries[slot] & bits) != bits) {
      return false;
    }
    sets.touch(slot);
    return true;
  }

  /** Counts hits in the first level. */
  public void countHits(int count) {
    hits += (long) count * weight;
  }

  /** From now on each look-up counts this many times. */
  public void weigh(int newWeight) {
    for (Tlb level = this; level != null; level = level.next) {
      level.weight = newWeight;
    }
  }

  /** Whether the first level holds the page. This is no look-up. */
  public boolean holds(int page) {
    return sets.find(page) >= 0;
  }

  /** After a miss, enters the page in every level. */
  public void insert(int page, long number, long entry) {
    for (Tlb level = this; level != null; level = level.next) {
      level.entries[level.sets.place(page, number)] = entry;
    }
  }

  /** Replaces the page's entry wherever it is held, as when its M bit is set. */
  public void update(int page, long entry) {
    for (Tlb level = this; level != null; level = level.next) {
      int slot = level.sets.find(page);
      if (slot >= 0) {
        level.entries[slot] = entry;
      }
    }
  }

  /** Drops the page from every level, as its eviction must; true if one held it. */
  public boolean invalidate(int page) {
    boolean held = false;
    for (Tlb level = this; level != null; level = level.next) {
      int slot = level.sets.find(page);
      if (slot >= 0) {
        level.sets.remove(slot);
        held = true;
      }
    }
    return held;
  }

  /** Another process runs: flushes each level that has no address-space ids. */
  public void contextSwitch() {
    for (Tlb level = this; level != null; level = level.next) {
      if (!level.spec.tagged()) {
        level.flush();
      }
    }
  }

  private void flush() {
    flushes += weight;
    for (int slot = sets.nextOccupied(0); slot >= 0; slot = sets.nextOccupied(slot + 1)) {
      sets.remove(slot);
    }
  }

  /** The ids of the pages in this level, by set and way. */
  public List<Integer> pages() {
    List<Integer> pages = new ArrayList<>();
    for (int slot = sets.nextOccupied(0); slot >= 0; slot = sets.nextOccupied(slot + 1)) {
      pages.add(sets.idIn(slot));
    }
    return pages;
  }

  /** The id of the page that this level last replaced to make room; negative if it had room. */
  public int replaced() {
    return sets.evicted();
  }

  /** The counts of each level, nearest the CPU first. */
  public List<TlbCounts> counts() {
    List<TlbCounts> counts = new ArrayList<>();
    for (Tlb level = this; level != null; level = level.next) {
      counts.add(new TlbCounts(level.spec, level.hits, level.misses, level.flushes));
    }
    return counts;
  }
}
