package dev.pagelens.internal.mmu.timing;

import java.util.List;

/**
 * A computer as the {@link TimingModel} sees it. A latency is the whole time of one load, from its
 * start until its value is there.
 *
 * @param name {@code laptop}, or the name of a machine file
 * @param caches the data caches, nearest the processor first
 */
public record TimedMachine(
    String name, Core core, int lineBytes, List<Level> caches, Dram memory, Paging paging) {
  /** The longest latency, with which the model's clock cannot overflow. */
  public static final double MOST_NANOS = 100_000;

  /** The most ways of a cache. */
  public static final int MOST_WAYS = 64;

  /** Round figures for an ordinary laptop. */
  public static final TimedMachine LAPTOP =
      new TimedMachine(
          "laptop",
          new Core(0.15, 0.25, 2.5, 128, 16, 2048),
          64,
          List.of(
              new Level(48 << 10, 12, 1.25), new Level(1 << 20, 8, 4), new Level(12 << 20, 12, 15)),
          new Dram(100, 16),
          new Paging(4096, 2048, 20, 4));

  /**
   * What the processor can do at once.
   *
   * @param accessNanos the time to issue one access
   * @param cycleNanos of its clock; a round of a loop takes at least one
   * @param conflictNanos the least time between two lines that enter one set of the first cache
   * @param window how many accesses may be issued before the oldest must have finished
   * @param overlap how many misses may be under way at once
   * @param longestStride in bytes, of those that the prefetcher follows; 0 for no prefetcher
   */
  public record Core(
      double accessNanos,
      double cycleNanos,
      double conflictNanos,
      int window,
      int overlap,
      int longestStride) {}

  /** One cache. Its sets number a power of two. */
  public record Level(long bytes, int ways, double nanos) {}

  /** Main memory. A gigabyte a second is a byte a nanosecond. */
  public record Dram(double nanos, double gigabytesPerSecond) {}

  /**
   * The cost of translation.
   *
   * @param tlbEntries of the TLB's largest level
   * @param walkNanos what a miss in it adds to a load
   * @param walkers how many walks may be under way at once
   */
  public record Paging(long pageSize, int tlbEntries, double walkNanos, int walkers) {}

  /** From 8 to 15 ways, so that the sets of so many lines or entries number a power of two. */
  public static int usualWays(long entries) {
    return (int) (entries / Long.highestOneBit(Math.max(1, entries / 8)));
  }

  /** The same computer with other pages, such as huge ones. The size is a power of two. */
  public TimedMachine withPageSize(long pageSize) {
    Paging other = new Paging(pageSize, paging.tlbEntries, paging.walkNanos, paging.walkers);
    return new TimedMachine(name, core, lineBytes, caches, memory, other);
  }
}
