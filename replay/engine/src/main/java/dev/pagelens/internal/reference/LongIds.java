package dev.pagelens.internal.reference;

import dev.pagelens.BadInputException;
import java.util.Arrays;

/**
 * Numbers 64-bit keys 0, 1, 2, … in order of first appearance.
 *
 * <p>A chained hash table whose links are the ids themselves. A key's low bits pick its bucket
 * unscrambled, so the neighbouring pages of a heap never collide with each other. The keys around
 * the median, which in a heap are nearly all, are instead in a plain array that takes one load.
 */
public final class LongIds {
  /** The most distinct keys. */
  public static final int LIMIT = 1 << 29;

  private static final int FIRST_BITS = 8;
  private static final int MOST_NEAR = 1 << 24;

  private int bits = FIRST_BITS;
  private int[] bucket = emptyBuckets();
  private long[] keys = new long[1 << (FIRST_BITS - 1)];
  private int[] next = new int[keys.length];
  private int size;

  /** The ids of the keys from {@code nearStart} on, each plus 1; 0 for a key that has none. */
  private int[] near = new int[0];

  private long nearStart;

  /** The key's id, which is new if the key is. */
  public int idOf(long key) {
    int id = find(key);
    return id >= 0 ? id : add(key);
  }

  /** The key's id, or -1 if it has none. */
  public int find(long key) {
    long offset = key - nearStart;
    if (offset >= 0 && offset < near.length) {
      return near[(int) offset] - 1;
    }
    int id = bucket[bucketOf(key)];
    while (id >= 0 && keys[id] != key) {
      id = next[id];
    }
    return id;
  }

  public long key(int id) {
    return keys[id];
  }

  public int size() {
    return size;
  }

  private int add(long key) {
    if (size == keys.length) {
      grow();
    }
    keys[size] = key;
    link(size);
    return size++;
  }

  private void grow() {
    if (size == LIMIT) {
      throw new BadInputException(
          "the input touches more than 536,870,912 pages; choose a larger --page-size");
    }
    keys = Arrays.copyOf(keys, size * 2);
    next = new int[size * 2];
    bits++;
    bucket = emptyBuckets();
    near = new int[(int) Math.min(MOST_NEAR, 4L * size)];
    nearStart = medianKey() - near.length / 2;
    // Last to first, so that the early keys, which tend to be the busy ones, head their chains.
    for (int id = size - 1; id >= 0; id--) {
      link(id);
    }
  }

  private long medianKey() {
    long[] sample = new long[63];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = keys[i * (size / sample.length)];
    }
    Arrays.sort(sample);
    return sample[sample.length / 2];
  }

  private void link(int id) {
    long offset = keys[id] - nearStart;
    if (offset >= 0 && offset < near.length) {
      near[(int) offset] = id + 1;
      return;
    }
    int index = bucketOf(keys[id]);
    next[id] = bucket[index];
    bucket[index] = id;
  }

  private int bucketOf(long key) {
    long offset = ((key >>> bits) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits);
    return (int) (key + offset) & (bucket.length - 1);
  }

  private int[] emptyBuckets() {
    int[] empty = new int[1 << bits];
    Arrays.fill(empty, -1);
    return empty;
  }
}
