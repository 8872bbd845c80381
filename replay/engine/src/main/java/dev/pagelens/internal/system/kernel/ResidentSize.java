package dev.pagelens.internal.system.kernel;

/** The number of pages in a resident set, with its peak and its mean over time. */
final class ResidentSize {
  private int pages;
  private int peak;
  private double pageNanos;
  private long since;

  /** The set grows or shrinks. */
  void add(int more, long now) {
    pageNanos += (double) pages * (now - since);
    since = now;
    pages += more;
    peak = Math.max(peak, pages);
  }

  int pages() {
    return pages;
  }

  int peak() {
    return peak;
  }

  /** The mean over a life of this length, at whose end the set was emptied. */
  double mean(long nanos) {
    return nanos == 0 ? 0 : pageNanos / nanos;
  }
}
