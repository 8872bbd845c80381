package dev.pagelens.internal.calibration;

/**
 * What one round of all the loops measured. Times are nanoseconds for one load.
 *
 * @param latency of dependent loads, by bytes
 * @param pageLatency the same with each line on a page of its own, by pages
 * @param gatherNanos of independent loads from main memory that hit the TLB
 * @param pageGatherNanos of independent loads that miss the TLB but hit a cache
 * @param conflictNanos of independent loads that share one set of the first cache
 * @param streamNanos of lines that are read in order from main memory
 */
record Measurements(
    Curve latency,
    Curve pageLatency,
    double gatherNanos,
    double pageGatherNanos,
    double conflictNanos,
    double streamNanos) {
  /** The shorter of each pair of times. */
  Measurements fastest(Measurements other) {
    return new Measurements(
        latency.fastest(other.latency),
        pageLatency.fastest(other.pageLatency),
        Math.min(gatherNanos, other.gatherNanos),
        Math.min(pageGatherNanos, other.pageGatherNanos),
        Math.min(conflictNanos, other.conflictNanos),
        Math.min(streamNanos, other.streamNanos));
  }
}
