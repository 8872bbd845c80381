package dev.pagelens.internal.instrument.sample;

import java.util.Arrays;
import java.util.BitSet;

/** The pieces that the trace holds, in order. A piece is the least that can be taken out of it. */
final class Pieces {
  private long[] starts = new long[64];
  private long[] costs = new long[64];
  private long[] accesses = new long[64];
  private int count;

  void add(long start, long cost, long accessCount) {
    if (count == starts.length) {
      costs = Arrays.copyOf(costs, 2 * count);
      accesses = Arrays.copyOf(accesses, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
    }
    starts[count] = start;
    costs[count] = cost;
    accesses[count++] = accessCount;
  }

  int count() {
    return count;
  }

  /** The number of accesses in each. */
  long[] accesses() {
    return Arrays.copyOf(accesses, count);
  }

  /** Adds to a set the pieces that start between two positions. */
  void select(long from, long to, BitSet chosen) {
    chosen.set(firstFrom(from), firstFrom(to));
  }

  private int firstFrom(long position) {
    int found = Arrays.binarySearch(starts, 0, count, position);
    return found < 0 ? -found - 1 : found;
  }

  long costOf(BitSet chosen) {
    long cost = 0;
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      cost += costs[i];
    }
    return cost;
  }

  void keepOnly(BitSet chosen) {
    count = 0;
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      add(starts[i], costs[i], accesses[i]);
    }
  }
}
