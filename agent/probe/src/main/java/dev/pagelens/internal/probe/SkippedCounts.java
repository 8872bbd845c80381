package dev.pagelens.internal.probe;

/**
 * How much was left out in each phase: the accesses, and their surcharge, which is what the large
 * ones cost beyond one each. {@link AccessCost} defines that.
 */
public final class SkippedCounts {
  /** Two numbers for each phase. */
  private long[] counts = new long[0];

  /** The phases are numbered below this. */
  public int phases() {
    return counts.length / 2;
  }

  /** The accesses that were left out of a phase. */
  public long accesses(int phase) {
    long[] now = counts;
    return 2 * phase < now.length ? now[2 * phase] : 0;
  }

  /** What those cost beyond one each. */
  public long surcharge(int phase) {
    long[] now = counts;
    return 2 * phase < now.length ? now[2 * phase + 1] : 0;
  }

  void add(int phase, long accesses, long surcharge) {
    long[] now = counts;
    if (2 * phase >= now.length) {
      now = new long[4 * phase + 2];
      System.arraycopy(counts, 0, now, 0, counts.length);
      counts = now;
    }
    now[2 * phase] += accesses;
    now[2 * phase + 1] += surcharge;
  }
}
