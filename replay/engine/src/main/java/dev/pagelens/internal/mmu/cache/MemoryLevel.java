package dev.pagelens.internal.mmu.cache;

/** A step of the memory hierarchy: a cache, or main memory at the end. */
abstract class MemoryLevel {
  /** What each event adds to the counts. */
  int weight = 1;

  /**
   * Reads or writes the line at this offset in the request's page; returns the level that served.
   */
  abstract int access(CacheRequest request, long offset, boolean write);

  /** Takes a dirty line from the level above. */
  abstract void writeBack(int page, long offset);

  /** Whether the access would end at this level or a later one before the MMU. Changes nothing. */
  abstract boolean servesBeforeMmu(int page, long offset, boolean write);
}
