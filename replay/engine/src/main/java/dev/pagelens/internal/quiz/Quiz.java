package dev.pagelens.internal.quiz;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import java.util.ArrayList;
import java.util.List;

/** Exercises on page replacement, which depend only on their plan and seed. */
public record Quiz(QuizPlan plan, long seed, List<Exercise> exercises) {
  /** Finds this many exercises, or refuses if the plan's goal seems out of reach. */
  public static Quiz make(QuizPlan plan, long seed, int count) {
    return new Quiz(
        plan,
        seed,
        ExerciseSeeds.make(
            seed, count, random -> solve(plan, new StringSearch(plan, random).find())));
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
