package dev.pagelens.internal.replay;

import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.trace.Catalog;
import java.util.List;

/**
 * The result of every policy at every frame count, from one decode of the string.
 *
 * @param outcomes by policy, then by frame count; one for a variable-memory policy
 */
public record Sweep(long references, int pages, List<Outcome> outcomes, Catalog catalog) {
  /** Replays the string; with no frame counts, at those that suit its footprint. */
  public static Sweep run(
      ReferenceString string, List<PolicyFactory> policies, List<Integer> frames) {
    return run(string, policies, frames, Preload.NONE);
  }

  /** The same, with pages resident at the start. */
  public static Sweep run(
      ReferenceString string, List<PolicyFactory> policies, List<Integer> frames, Preload preload) {
    return Runner.run(string, new SweepAnalysis(policies, frames, preload));
  }
}
