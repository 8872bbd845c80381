package dev.pagelens.internal.input.workload;

import java.util.random.RandomGenerator;

/** The patterns of the textbooks. Pages are numbered from 0. */
public final class PagePatterns {
  private PagePatterns() {}

  /** Every page is as likely as any other. */
  public static PagePattern noLocality(long pages) {
    return (position, random) -> below(pages, random);
  }

  /** Four references in five go to the first fifth of the pages. Needs two pages. */
  public static PagePattern eightyTwenty(long pages) {
    long hot = Math.max(1, pages / 5);
    return (position, random) ->
        below(5, random) < 4 ? below(hot, random) : hot + below(pages - hot, random);
  }

  /** All pages in order, again and again. */
  public static PagePattern looping(long pages) {
    return (position, random) -> position % pages;
  }

  /** Page k is used in proportion to 1 / (k + 1) to the power of the skew. */
  public static PagePattern zipf(int pages, double skew) {
    return new Zipf(pages, skew);
  }

  /** Each phase picks evenly among the next few pages, and wraps round after the last. */
  public static PagePattern phaseShifting(long pages, long workingSet, long phaseLength) {
    return new PagePattern() {
      @Override
      public long page(long position, RandomGenerator random) {
        long first = position / phaseLength % pages * workingSet;
        return (first + below(workingSet, random)) % pages;
      }

      @Override
      public long phaseLength() {
        return phaseLength;
      }
    };
  }

  /** Scales one draw, so that a seed gives the same string on every JDK. */
  static long below(long bound, RandomGenerator random) {
    return Math.multiplyHigh(random.nextLong() >>> 1, 2 * bound);
  }
}
