package dev.pagelens.internal.replay.steps;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.own.PolicyFailure;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A sweep with the steps of one stretch of the string.
 *
 * @param tables one for each of the sweep's outcomes, in their order
 */
public record SteppedSweep(Sweep sweep, List<StepTable> tables) {
  /** The most frames, bits and list entries that the tables of one call may hold in all. */
  public static final int MOST_CELLS = 1_000_000;

  private static final int BATCH = 1 << 14;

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
    return run(string, policies, frames, preload, range, Long.MAX_VALUE);
  }

  /** Only the tables: the string is read no further than the range. */
  public static List<StepTable> tables(
      ReferenceString string,
      List<PolicyFactory> policies,
      List<Integer> frames,
      Preload preload,
      Range range) {
    return run(string, policies, frames, preload, range, range.last()).tables();
  }

  private static SteppedSweep run(
      ReferenceString string,
      List<PolicyFactory> policies,
      List<Integer> frames,
      Preload preload,
      Range range,
      long until) {
    try (ReferenceStream stream = Sweep.open(string, policies)) {
      IntFunction<String> spelling = preload.names(stream.pages());
      Map<Integer, String> known = new HashMap<>();
      IntFunction<String> names = page -> known.computeIfAbsent(page, spelling::apply);
      try {
        CellBudget budget = new CellBudget();
        List<StepRecorder> steppers = new ArrayList<>();
        for (PolicyFactory policy : policies) {
          for (int size : policy.variableMemory() ? List.of(0) : frames) {
            steppers.add(
                new StepRecorder(Sweep.timed(policy, string), size, preload, range, names, budget));
          }
        }
        ReferenceBatch batch = stream.newBatch(BATCH);
        while (stream.position() <= until && stream.next(batch)) {
          steppers.forEach(stepper -> stepper.accept(batch));
        }
        List<Outcome> outcomes = steppers.stream().map(StepRecorder::outcome).toList();
        return new SteppedSweep(
            new Sweep(stream.position(), stream.pages().count(), outcomes, stream.catalog()),
            steppers.stream().map(StepRecorder::table).toList());
      } catch (BadInputException e) {
        throw PolicyFailure.named(e, names);
      }
    }
  }
}
