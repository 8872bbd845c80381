package dev.pagelens.internal.system.result;

import dev.pagelens.internal.system.config.SystemConfig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of the machine. Times are nanoseconds.
 *
 * @param elapsed until the last process ended
 * @param overhead CPU time for switches, faults, compression and the TLB
 * @param scanned frames that the page daemon's hands passed
 * @param freed pages that it freed
 * @param unlogged events past the log's limit
 * @param charts present if they were asked for
 * @param maps of memory at the times that were asked for
 */
public record SystemResult(
    SystemConfig config,
    List<ProcessResult> processes,
    long elapsed,
    long overhead,
    long contextSwitches,
    long diskBusy,
    long diskRequests,
    int peakSwap,
    long scanned,
    long freed,
    List<LogEvent> events,
    long unlogged,
    @Nullable Charts charts,
    List<MemoryMap> maps) {
  /**
   * What a report draws.
   *
   * @param maps of memory after every change or, if they are too many, after evenly spaced ones
   * @param changes all that there were in the window
   * @param outgrown whether the maps stop early, because too many frames and slots came into use
   */
  public record Charts(Timeline timeline, List<MemoryMap> maps, long changes, boolean outgrown) {}

  /** The counts of all processes together. */
  public ProcessCounts totals() {
    ProcessCounts totals = new ProcessCounts();
    for (ProcessResult process : processes) {
      for (ProcessCounter counter : ProcessCounter.values()) {
        totals.add(counter, process.counts().get(counter));
      }
    }
    return totals;
  }

  /** The processes that ended against their will. */
  public long killed() {
    return processes.stream()
        .map(ProcessResult::ending)
        .filter(ending -> ending != Ending.EXITED && ending != Ending.NEVER_STARTED)
        .count();
  }

  /** The part of the time, from 0 to 1, in which the CPU did the programs' own work. */
  public double cpuUtilization() {
    return elapsed == 0 ? 0 : (double) totals().get(ProcessCounter.CPU_NANOS) / elapsed;
  }

  /** The part of the time in which the disk was busy. */
  public double diskUtilization() {
    return elapsed == 0 ? 0 : (double) diskBusy / elapsed;
  }
}
