package dev.pagelens.internal.mmu.table;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A tree of tables for each process, indexed by the page number's bits from the top. A walk reads
 * one entry at each level, and a lower table is made when a page under it is first loaded.
 *
 * <p>A linear table is the tree of one level: one access, but an entry for every possible page.
 */
final class ForwardTable extends PageTable {
  /** A slot at one level is also the number of the table that it points to, at the next. */
  private final SparseArrays[] levels;

  private final BitSet processes = new BitSet();
  private long[] entries = new long[64];

  /** By page, where its walk ends. Tables are never freed, so the way need be found only once. */
  private int[] leafOf = new int[0];

  ForwardTable(TableSpec spec, VirtualPages pages) {
    super(spec, pages);
    levels = new SparseArrays[spec.levels().size()];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = new SparseArrays();
    }
  }

  @Override
  public long walk(int page) {
    int leaf = leaf(page);
    if (leaf >= 0) {
      accesses += levels.length;
      return entries[leaf];
    }
    int slot = pages.process(page);
    processes.set(slot);
    for (int level = 0; level < levels.length && slot >= 0; level++) {
      accesses++;
      slot = levels[level].find(slot, spec.index(pages.number(page), level));
    }
    return slot < 0 ? PageTableEntry.NONE : entries[slot];
  }

  @Override
  public long get(int page) {
    int leaf = leaf(page);
    return leaf < 0 ? PageTableEntry.NONE : entries[leaf];
  }

  @Override
  public void set(int page, long entry) {
    if (leaf(page) < 0) {
      makePath(page);
    }
    entries[leafOf[page]] = entry;
  }

  private int leaf(int page) {
    return page < leafOf.length ? leafOf[page] : SparseArrays.UNUSED;
  }

  private void makePath(int page) {
    int slot = pages.process(page);
    for (int level = 0; level < levels.length; level++) {
      slot = levels[level].use(slot, spec.index(pages.number(page), level));
    }
    if (slot == entries.length) {
      entries = Arrays.copyOf(entries, slot * 2);
    }
    int known = leafOf.length;
    if (page >= known) {
      leafOf = Arrays.copyOf(leafOf, Math.max(page + 64, known * 2));
      Arrays.fill(leafOf, known, leafOf.length, SparseArrays.UNUSED);
    }
    leafOf[page] = slot;
  }

  @Override
  public BigInteger bytes() {
    BigInteger total = BigInteger.ZERO;
    for (int level = 0; level < levels.length; level++) {
      int tables = level == 0 ? processes.cardinality() : levels[level - 1].used();
      total = total.add(spec.tableBytes(level).multiply(BigInteger.valueOf(tables)));
    }
    return total;
  }
}
