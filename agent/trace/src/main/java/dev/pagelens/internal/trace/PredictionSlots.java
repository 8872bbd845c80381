package dev.pagelens.internal.trace;

/**
 * What encoder and decoder remember within one access chunk, to predict each access from the ones
 * before it. A site gets the next free slot when the chunk first uses it.
 */
final class PredictionSlots {
  final int[] site = new int[AccessBatch.CAPACITY];

  /** The slot that followed this one last time. */
  final int[] successor = new int[AccessBatch.CAPACITY];

  final long[] lastAddress = new long[AccessBatch.CAPACITY];
  final long[] step = new long[AccessBatch.CAPACITY];
  final long[] size = new long[AccessBatch.CAPACITY];

  /** Whether the step counts from the chunk's previous access instead of the slot's own last. */
  final boolean[] fromPrevious = new boolean[AccessBatch.CAPACITY];

  int count;

  int add(int siteIndex, long siteSize) {
    int slot = count++;
    site[slot] = siteIndex;
    successor[slot] = slot;
    lastAddress[slot] = 0;
    step[slot] = 0;
    size[slot] = siteSize;
    fromPrevious[slot] = false;
    return slot;
  }

  long predict(int slot, long previousAddress) {
    return (fromPrevious[slot] ? previousAddress : lastAddress[slot]) + step[slot];
  }
}
