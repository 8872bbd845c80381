package dev.pagelens.internal.input;

import dev.pagelens.internal.text.Amounts;

/**
 * What a trace that was recorded in windows holds of its run.
 *
 * @param recorded the accesses in the trace
 * @param accesses those of the whole run, as the recorder counted or estimated them
 */
public record Sample(long recorded, long accesses, int windows) {
  /** From 0 to 1. */
  public double share() {
    return accesses == 0 ? 1 : (double) recorded / accesses;
  }

  /** Such as "2,000 of about 8,000 accesses (25 %), in 3 windows". */
  public String inWords() {
    return Amounts.count(recorded)
        + " of about "
        + Amounts.count(accesses, "access")
        + " ("
        + Amounts.percent(recorded, Math.max(1, accesses))
        + "), in "
        + Amounts.count(windows, "window");
  }
}
