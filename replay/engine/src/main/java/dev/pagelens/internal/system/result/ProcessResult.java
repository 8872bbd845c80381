package dev.pagelens.internal.system.result;

import java.util.Map;

/**
 * One process's run. Times are nanoseconds.
 *
 * @param pages its size
 * @param minimumFrames the most pages that one of its instructions needs
 * @param share the frames first allocated to it; 0 under global replacement
 * @param meanResident pages in its resident set, averaged over its life
 */
public record ProcessResult(
    String name,
    int priority,
    int pages,
    int minimumFrames,
    int share,
    Ending ending,
    long start,
    long finish,
    ProcessCounts counts,
    int peakResident,
    double meanResident,
    Map<Activity, Long> time) {
  /** The part of its life in which the CPU did its work. */
  public double cpuUtilization() {
    return finish == start ? 0 : (double) counts.get(ProcessCounter.CPU_NANOS) / (finish - start);
  }
}
