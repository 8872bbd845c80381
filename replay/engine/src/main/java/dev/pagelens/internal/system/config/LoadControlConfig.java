package dev.pagelens.internal.system.config;

/** The rule by which whole processes are suspended and resumed. */
public sealed interface LoadControlConfig {
  /** The values of {@code --load-control}. */
  enum Kind {
    NONE,
    WORKING_SET,
    PFF,
    SWAPPER,
    ADMISSION
  }

  /** Whether a process that is in memory can be swapped out. */
  default boolean suspends() {
    return !(this instanceof None || this instanceof Admission);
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

  /**
   * Classic Unix, by the page daemon's watermarks.
   *
   * @param userStructure frames locked for each process's page table and user structure
   */
  record Swapper(int userStructure) implements LoadControlConfig {}

  /** One more process comes in after each interval with a CPU utilisation under the percentage. */
  record Admission(int percent, long interval) implements LoadControlConfig {}
}
