package dev.pagelens.internal.quiz;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import java.util.List;

/**
 * What a quiz's exercises have in common.
 *
 * @param pages each string uses all of the pages from 1 to this
 * @param writeShare the chance that a reference is a write
 */
public record QuizPlan(
    Goal goal,
    List<PolicyFactory> policies,
    int frames,
    int pages,
    int references,
    double writeShare) {

  /** What each string must show, besides hits and evictions. */
  public enum Goal {
    PRACTICE,
    /** The first policy faults more with one frame more. */
    ANOMALY,
    /** The two policies have different numbers of faults. */
    TELL_APART
  }

  /** The memory sizes that the student works through. */
  public List<Integer> sizes() {
    return goal == Goal.ANOMALY ? List.of(frames, frames + 1) : List.of(frames);
  }

  /** Whether the policy's state includes M bits, so that an exercise on it needs writes. */
  public static boolean readsModifiedBits(PolicyFactory policy) {
    try (ReferenceString string = new ReferenceString(ArrayInput.ofPages(0), 1)) {
      return SteppedSweep.tables(
              string, List.of(policy), List.of(4), Preload.NONE, SteppedSweep.Range.ALL)
          .get(0)
          .showsModifiedBits();
    }
  }
}
