package dev.pagelens.internal.trace;

import java.util.Map;

/**
 * What each phase of a sampled run did in all, recorded or not. Both maps have the same keys.
 *
 * @param charges what its accesses take from a budget; windows are spread evenly over that
 */
public record RunTotals(Map<String, Long> accesses, Map<String, Long> charges) {
  /** For a trace that is no sample. */
  public static final RunTotals NONE = new RunTotals(Map.of(), Map.of());

  /** The key of the fact that holds the most that one access is charged. */
  public static final String MOST_CHARGE = "most-charge";

  private static final int LINE_SHIFT = 6;

  /** One for each 64 bytes of an access or part of them, but at least 1 and at most the limit. */
  public static long charge(long size, long most) {
    return size <= 1 << LINE_SHIFT ? 1 : Math.min(most, ((size - 1) >> LINE_SHIFT) + 1);
  }

  public boolean isEmpty() {
    return accesses.isEmpty();
  }

  /** The totals of one phase alone. */
  public RunTotals only(String phase) {
    Long count = accesses.get(phase);
    Long charge = charges.get(phase);
    return count == null || charge == null
        ? NONE
        : new RunTotals(Map.of(phase, count), Map.of(phase, charge));
  }
}
