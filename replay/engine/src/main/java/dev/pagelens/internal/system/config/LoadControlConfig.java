package dev.pagelens.internal.system.config;

/** The rule by which whole processes are suspended and resumed. */
public sealed interface LoadControlConfig {
  /** The values of {@code --load-control}. */
  enum Kind {
    NONE,
    WORKING_SET,
    PFF,
    SWAPPER
  }

  /** Every process stays in memory. */
  record None() implements LoadControlConfig {}

  /**
   * Working sets must fit in memory together.
   *
   * @param estimateEvery references between readings of the R bits; 1 gives exact working sets
   */
  record WorkingSets(long window, long estimateEvery) implements LoadControlConfig {}

  /** Each process should have from {@code lower} to {@code upper} faults in an interval. */
  record FaultFrequency(long interval, long lower, long upper) implements LoadControlConfig {}

  /** Classic Unix, by the page daemon's watermarks. */
  record Swapper() implements LoadControlConfig {}
}
