package dev.pagelens.internal.reference;

import java.util.Arrays;

/** A count for each site of a trace, so that events can be charged to source lines. */
public final class SiteCounter {
  private long[] counts = new long[16];

  public void add(int site, long amount) {
    if (site >= counts.length) {
      counts = Arrays.copyOf(counts, site * 2);
    }
    counts[site] += amount;
  }

  /** Counts some of a batch's references, each by its weight. */
  public void addAll(ReferenceBatch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      add(batch.site[i], batch.weight);
    }
  }

  public long of(int site) {
    return site < counts.length ? counts[site] : 0;
  }

  public long total() {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    return total;
  }
}
