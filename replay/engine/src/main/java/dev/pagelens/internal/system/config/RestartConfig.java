package dev.pagelens.internal.system.config;

import dev.pagelens.internal.system.job.Job;
import dev.pagelens.internal.system.job.ScriptStep;
import java.util.List;

/**
 * What happens to an instruction that faults half way.
 *
 * @param mostRestarts of one instruction, after which its process is killed
 */
public record RestartConfig(CopyRule copy, int mostRestarts) {
  private static final int HIGHEST_LIMIT = 10_000;

  /** How the hardware runs a copy, whose destination may overlap its source. */
  public enum CopyRule {
    /** It starts again from the first byte, whatever it has overwritten. */
    RESTART,
    /** It references every page before it changes a byte, so that all faults come first. */
    CHECK_FIRST,
    /** It keeps the bytes that it overwrites, and puts them back on a fault. */
    UNDO
  }

  /** Reads only the settings that these jobs have a use for. */
  static RestartConfig read(SettingValues values, List<Job> jobs) {
    List<ScriptStep> steps = Job.steps(jobs);
    return new RestartConfig(
        steps.stream().anyMatch(ScriptStep.Copy.class::isInstance)
            ? values.oneOf(SettingKey.BLOCK_COPY, CopyRule.values())
            : CopyRule.RESTART,
        steps.stream().anyMatch(ScriptStep.Restartable.class::isInstance)
            ? (int) values.count(SettingKey.MAX_RESTARTS, 1, HIGHEST_LIMIT)
            : 0);
  }
}
