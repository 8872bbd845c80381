package dev.pagelens.internal.replay.steps;

import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.runner.Runner;
import java.util.List;

/**
 * A sweep with the steps of one stretch of the string.
 *
 * @param tables one for each of the sweep's outcomes, in their order
 */
public record SteppedSweep(Sweep sweep, List<StepTable> tables) {
  /** The most frames, bits and list entries that the tables of one call may hold in all. */
  public static final int MOST_CELLS = 1_000_000;

  /** The steps from {@code first} to {@code last}, both included and counted from 1. */
  public record Range(long first, long last) {
    /** Every step. */
    public static final Range ALL = new Range(1, Long.MAX_VALUE);
  }

  /** Replays the whole string; a variable-memory policy gets one table whatever the sizes. */
  public static SteppedSweep run(
      ReferenceString string,
      List<PolicyFactory> policies,
      List<Integer> frames,
      Preload preload,
      Range range) {
    return Runner.run(string, new StepAnalysis(policies, frames, preload, range, Long.MAX_VALUE));
  }

  /** Only the tables: the string is read no further than the range. */
  public static List<StepTable> tables(
      ReferenceString string,
      List<PolicyFactory> policies,
      List<Integer> frames,
      Preload preload,
      Range range) {
    return Runner.run(string, new StepAnalysis(policies, frames, preload, range, range.last()))
        .tables();
  }
}
