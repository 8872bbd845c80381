package dev.pagelens.internal.mmu.cache;

import java.util.Arrays;

/**
 * Small ids for the lines that a cache is keeping track of. Ids are given back and used again, so
 * memory follows the size of the cache and not the footprint of the trace.
 */
final class CacheLineIds {
  static final int ABSENT = -1;

  /** Neighbouring lines get neighbouring buckets, in groups of 2 to the power of this. */
  private static final int GROUP_BITS = 3;

  /** Up to this many, there are 32 buckets to an id, since a chain costs a mispredicted branch. */
  private static final int ROOMY_BUCKETS = 1 << 17;

  private int shift = Long.SIZE - 11;
  private int[] bucket = emptyBuckets(1 << 11);
  private long[] keys = new long[1 << 6];

  /** Chains the ids of one bucket, and the ids that were given back. */
  private int[] next = new int[keys.length];

  private int free = ABSENT;
  private int used;

  int find(long key) {
    int id = bucket[bucketOf(key)];
    while (id != ABSENT && keys[id] != key) {
      id = next[id];
    }
    return id;
  }

  /** As {@link #find}, but only the head of the chain is tried, so it may miss. */
  int findQuickly(long key) {
    int id = bucket[bucketOf(key)];
    return id != ABSENT && keys[id] == key ? id : ABSENT;
  }

  long key(int id) {
    return keys[id];
  }

  /** Gives an id to a key that has none. */
  int add(long key) {
    int id = free;
    if (id != ABSENT) {
      free = next[id];
    } else {
      if (used == keys.length) {
        grow();
      }
      id = used++;
    }
    keys[id] = key;
    link(id);
    return id;
  }

  void remove(int id) {
    int index = bucketOf(keys[id]);
    if (bucket[index] == id) {
      bucket[index] = next[id];
    } else {
      int before = bucket[index];
      while (next[before] != id) {
        before = next[before];
      }
      next[before] = next[id];
    }
    next[id] = free;
    free = id;
  }

  private void link(int id) {
    int index = bucketOf(keys[id]);
    next[id] = bucket[index];
    bucket[index] = id;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, used * 2);
    next = new int[used * 2];
    bucket = emptyBuckets(Math.max(4 * keys.length, Math.min(ROOMY_BUCKETS, 32 * keys.length)));
    shift = Long.SIZE - Integer.numberOfTrailingZeros(bucket.length);
    for (int id = 0; id < used; id++) {
      link(id);
    }
  }

  private int bucketOf(long key) {
    long group = ((key >>> GROUP_BITS) * 0x9E3779B97F4A7C15L) >>> shift;
    return (int) (group ^ (key & ((1 << GROUP_BITS) - 1)));
  }

  private static int[] emptyBuckets(int count) {
    int[] empty = new int[count];
    Arrays.fill(empty, ABSENT);
    return empty;
  }
}
