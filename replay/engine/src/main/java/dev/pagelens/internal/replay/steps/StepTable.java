package dev.pagelens.internal.replay.steps;

import java.util.List;

/**
 * Consecutive steps of one policy at one memory size.
 *
 * @param frames 0 for a variable-memory policy
 * @param conventions the policy's readings of points on which books differ, as sentences
 * @param start the state before the first of the steps
 */
public record StepTable(
    String policy, int frames, List<String> conventions, Snapshot start, List<ReplayStep> steps) {

  /** Whether the policy decides how many frames it holds. */
  public boolean variableMemory() {
    return frames == 0;
  }

  /** Whether any page is dirty at some step. */
  public boolean hasDirtyPages() {
    return start.dirty().contains(true) || steps.stream().anyMatch(ReplayStep::write);
  }

  /** Whether the policy's own state includes M bits, so that writes sway its choices. */
  public boolean showsModifiedBits() {
    return start.perFrame().containsKey("M");
  }
}
