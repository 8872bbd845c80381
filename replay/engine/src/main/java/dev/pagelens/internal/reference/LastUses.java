package dev.pagelens.internal.reference;

import java.util.Arrays;

/**
 * For each stretch of a batch, the last read and the last write of every page in it.
 *
 * <p>A program uses the same few pages again and again. If all of a stretch's pages are resident,
 * these few entries leave most policies, and a TLB, in the same state as the whole stretch does.
 */
public final class LastUses {
  /** Stretches have this many entries and start at its multiples; a shorter rest has no summary. */
  public static final int STRETCH = 128;

  /** A longer summary would save too little. */
  private static final int MOST_KEPT = STRETCH / 2;

  /** After a stretch that was not worth summarising, this many are not tried. */
  private static final int PAUSE = 15;

  /** After summaries that helped little, none are made for this many refills of the batch. */
  private static final int IDLE_BATCHES = 7;

  private static final int SEEN_SLOTS = 1 << 10;

  /** Indexes into the batch, rising. Each summary is at the end of its stretch's own range. */
  public final int[] index;

  private final int[] starts;
  private int covered;

  /** By hash, a reference and the stretch that met it. A collision only keeps a spare entry. */
  private final long[] seen;

  private long stretchTag;

  /** How often the latest summaries were used. Threads may lose counts; that costs only speed. */
  private int uses;

  private int batchesToSkip;

  LastUses(int capacity) {
    index = new int[capacity];
    starts = new int[capacity / STRETCH];
    seen = new long[capacity == 0 ? 0 : SEEN_SLOTS];
  }

  /**
   * Where in {@link #index} the summary of the entries from {@code from} to {@code to} starts; it
   * ends at {@code to}. Negative if they are not exactly a stretch with a summary.
   */
  public int start(int from, int to) {
    return from % STRETCH == 0 && to - from == STRETCH && to <= covered
        ? starts[from / STRETCH]
        : -1;
  }

  /** Reports that this many summaries saved work; if few do, fewer are made. */
  public void helped(int stretches) {
    uses += stretches;
  }

  void summarise(int[] references, int count) {
    if (covered > 0 && 4 * uses < covered / STRETCH) {
      batchesToSkip = IDLE_BATCHES;
    }
    uses = 0;
    int stretches = batchesToSkip-- > 0 ? 0 : Math.min(count, index.length) / STRETCH;
    batchesToSkip = Math.max(0, batchesToSkip);
    covered = stretches * STRETCH;
    Arrays.fill(starts, 0, stretches, -1);
    for (int stretch = 0; stretch < stretches; stretch++) {
      int end = (stretch + 1) * STRETCH;
      int start = summariseStretch(references, end);
      if (end - start <= MOST_KEPT) {
        starts[stretch] = start;
      } else {
        stretch += PAUSE;
      }
    }
  }

  private int summariseStretch(int[] references, int end) {
    long tag = stretchTag += 1L << Integer.SIZE;
    int start = end;
    for (int word = end; word > end - STRETCH; word -= Long.SIZE) {
      for (long bits = unseen(references, word, seen, tag); bits != 0; bits &= bits - 1) {
        index[--start] = word - 1 - Long.numberOfTrailingZeros(bits);
      }
    }
    return start;
  }

  /** A bit for each of the 64 references before {@code end}, from the last, that is new. */
  private static long unseen(int[] references, int end, long[] table, long tag) {
    long bits = 0;
    for (int back = 1; back <= Long.SIZE; back++) {
      int reference = references[end - back];
      long key = tag | reference;
      int slot = reference & (table.length - 1);
      // The sign bit is set if the key is new, with no branch to mispredict.
      bits = bits >>> 1 | (-(table[slot] ^ key) & Long.MIN_VALUE);
      table[slot] = key;
    }
    return bits;
  }
}
