package dev.pagelens.internal.replay.quiz;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Exercises that depend only on their plan and seed. More of them leave the first ones the same.
 */
public record Quiz(QuizPlan plan, long seed, List<Exercise> exercises) {
  /** Finds this many exercises, or refuses if the plan's goal seems out of reach. */
  public static Quiz make(QuizPlan plan, long seed, int count) {
    List<Exercise> exercises = new ArrayList<>();
    // Random's algorithm is specified, so a seed means the same on every JDK. Its first draws are
    // alike for neighbouring seeds, unless those are spread out.
    Random seeds = new Random(((seed * 0x9E3779B97F4A7C15L) >>> 16) ^ seed);
    for (int i = 0; i < count; i++) {
      exercises.add(solve(plan, new StringSearch(plan, new Random(seeds.nextLong())).find()));
    }
    return new Quiz(plan, seed, exercises);
  }

  private static Exercise solve(QuizPlan plan, CandidateString found) {
    long[] pages = new long[plan.references()];
    boolean[] writes = new boolean[pages.length];
    List<String> refs = new ArrayList<>();
    for (int i = 0; i < pages.length; i++) {
      pages[i] = found.page(i) + 1L;
      writes[i] = found.writes(i);
      refs.add(pages[i] + (writes[i] ? "w" : ""));
    }
    try (ReferenceString string = new ReferenceString(ArrayInput.ofPages(pages, writes), 1)) {
      return new Exercise(
          refs,
          SteppedSweep.run(
              string, plan.policies(), plan.sizes(), Preload.NONE, SteppedSweep.Range.ALL));
    }
  }
}
