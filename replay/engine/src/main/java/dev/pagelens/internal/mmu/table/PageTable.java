package dev.pagelens.internal.mmu.table;

import java.math.BigInteger;
import java.util.List;

/**
 * The page tables of all processes. Every kind gives the same translations; they differ in the
 * memory accesses that a walk takes and in their own size. Pages are ids of {@link VirtualPages}.
 */
public abstract class PageTable {
  final TableSpec spec;
  final VirtualPages pages;
  long accesses;

  PageTable(TableSpec spec, VirtualPages pages) {
    this.spec = spec;
    this.pages = pages;
  }

  /** Empty tables for a memory of this many frames. */
  public static PageTable of(TableSpec spec, VirtualPages pages, int frames) {
    return switch (spec.kind()) {
      case LINEAR, MULTI_LEVEL -> new ForwardTable(spec, pages);
      case INVERTED, HASHED -> new InvertedTable(spec, pages, frames);
    };
  }

  /** See {@link TableKind#inverted}. */
  public final boolean inverted() {
    return spec.kind().inverted();
  }

  /** The hardware's search, which is counted. It may find {@link PageTableEntry#NONE}. */
  public abstract long walk(int page);

  /** The operating system's look at an entry, which is not counted. */
  public abstract long get(int page);

  /** Writes an entry, making the tables that lead to it. */
  public abstract void set(int page, long entry);

  /** For a hashed table: the frames on the chain that a search for the page follows, in order. */
  public List<Integer> chain(int page) {
    return List.of();
  }

  /** The memory that the tables would take in the modelled machine. */
  public abstract BigInteger bytes();

  /** The memory accesses of all walks so far. */
  public final long accesses() {
    return accesses;
  }
}
