package dev.pagelens.internal.replay.steps;

import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A policy held against the one that it should equal, at one memory size.
 *
 * @param difference null if they choose the same victims throughout
 * @param leadUp the expected policy's last steps up to the difference; only for the first size at
 *     which a policy differs, and only where the memory is small enough to draw
 */
public record PolicyComparison(
    String policy,
    String expected,
    int frames,
    @Nullable FirstDifference difference,
    @Nullable StepTable leadUp) {
  private static final int STEPS_DRAWN = 8;
  private static final int MOST_FRAMES_DRAWN = 16;

  /** Compares at each size. */
  public static List<PolicyComparison> of(
      ReferenceString string,
      PolicyFactory policy,
      PolicyFactory expected,
      List<Integer> sizes,
      Preload preload) {
    List<PolicyComparison> comparisons = new ArrayList<>();
    boolean drawn = false;
    for (int frames : sizes) {
      FirstDifference difference = FirstDifference.first(string, policy, expected, frames, preload);
      StepTable leadUp = null;
      if (difference != null && !drawn && frames <= MOST_FRAMES_DRAWN) {
        long last = difference.step();
        SteppedSweep.Range range =
            new SteppedSweep.Range(Math.max(1, last - STEPS_DRAWN + 1), last);
        leadUp =
            SteppedSweep.tables(string, List.of(expected), List.of(frames), preload, range).get(0);
        drawn = true;
      }
      comparisons.add(
          new PolicyComparison(policy.name(), expected.name(), frames, difference, leadUp));
    }
    return comparisons;
  }
}
