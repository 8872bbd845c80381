package dev.pagelens.internal.replay;

import java.util.Map;

/** One policy at one size, with its faults by phase. Memory is not emptied between phases. */
public record PhaseOutcome(Outcome outcome, Map<String, Long> faultsByPhase) {
  /** The faults of one phase; 0 for a name that the string lacks. */
  public long faults(String phase) {
    return faultsByPhase.getOrDefault(phase, 0L);
  }
}
