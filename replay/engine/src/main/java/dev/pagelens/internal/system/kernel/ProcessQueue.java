package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.Job;

/**
 * Indexes of processes, in the order of a time; equals keep the order in which they came. The disk
 * serves in order, so a newcomer nearly always belongs at the tail, and the search starts there.
 */
final class ProcessQueue {
  /** A power of two with room for every process. */
  private static final int RING = 2 * Integer.highestOneBit(Job.MOST);

  private final int[] indexes = new int[RING];
  private final long[] times = new long[RING];
  private int head;
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  /** The time of the first; never, if there is none. */
  long firstTime() {
    return size == 0 ? Long.MAX_VALUE : times[head];
  }

  void add(int index, long time) {
    int place = size++;
    for (; place > 0 && times[slot(place - 1)] > time; place--) {
      times[slot(place)] = times[slot(place - 1)];
      indexes[slot(place)] = indexes[slot(place - 1)];
    }
    times[slot(place)] = time;
    indexes[slot(place)] = index;
  }

  /** Takes the first. */
  int remove() {
    int index = indexes[head];
    head = slot(1);
    size--;
    return index;
  }

  private int slot(int place) {
    return (head + place) & (RING - 1);
  }
}
