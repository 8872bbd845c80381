package dev.pagelens.internal.cli;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.own.OwnPolicy;
import dev.pagelens.internal.policy.own.Watchdog;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.PreloadReader;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.replay.steps.PolicyComparison;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import dev.pagelens.internal.view.replay.ReplayResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work that the options of {@code replay} ask for.
 *
 * @param frames empty for sizes that suit the input
 * @param steps null for no frame tables
 */
record ReplayJob(
    List<PolicyFactory> policies,
    List<Integer> frames,
    @Nullable Input preload,
    SteppedSweep.@Nullable Range steps,
    @Nullable ExpectedCounts expectation) {
  private static final int PATIENCE_SECONDS = 3;

  boolean needsFrames() {
    for (PolicyFactory policy : policies) {
      if (!policy.variableMemory()) {
        return true;
      }
    }
    return false;
  }

  ReplayResult run(ReferenceString string) {
    Preload resident = preload == null ? Preload.NONE : PreloadReader.read(preload, string);
    boolean own = expectation != null && OwnPolicy.made(expectation.expected());
    for (PolicyFactory policy : policies) {
      own |= OwnPolicy.made(policy);
    }
    return own ? runWatched(string, resident) : replay(string, resident);
  }

  private ReplayResult runWatched(ReferenceString string, Preload resident) {
    Watchdog watchdog = new Watchdog(Duration.ofSeconds(PATIENCE_SECONDS));
    ExpectedCounts expected =
        expectation == null
            ? null
            : new ExpectedCounts(
                watchdog.watch(expectation.expected()),
                expectation.tried().stream().map(watchdog::watch).toList());
    List<PolicyFactory> watched = policies.stream().map(watchdog::watch).toList();
    ReplayJob job = new ReplayJob(watched, frames, preload, steps, expected);
    return watchdog.run(
        () -> job.replay(string, resident), step -> resident.names(readTo(string, step).pages()));
  }

  private ReplayResult replay(ReferenceString string, Preload resident) {
    if (steps == null && expectation == null) {
      Sweep sweep = Sweep.run(string, policies, frames, resident);
      return new ReplayResult(string, resident, sweep, List.of(), List.of());
    }
    if (steps != null) {
      StepRange.check(steps, readTo(string, StepRange.enough(steps)).position());
    }
    List<Integer> sizes = frames.isEmpty() ? Sweep.suiting(string, policies, resident) : frames;
    SteppedSweep drawn =
        steps == null
            ? new SteppedSweep(Sweep.run(string, policies, sizes, resident), List.of())
            : SteppedSweep.run(string, policies, sizes, resident, steps);
    List<PolicyComparison> comparisons = new ArrayList<>();
    if (expectation != null) {
      for (PolicyFactory policy : expectation.tried()) {
        comparisons.addAll(
            PolicyComparison.of(string, policy, expectation.expected(), sizes, resident));
      }
    }
    return new ReplayResult(string, resident, drawn.sweep(), drawn.tables(), comparisons);
  }

  /** A closed pass that went at least to this step, or to the end. */
  private static ReferenceStream readTo(ReferenceString string, long step) {
    try (ReferenceStream stream = string.open()) {
      ReferenceBatch batch = stream.newBatch(1 << 12);
      while (stream.position() < step && !stream.ended()) {
        stream.next(batch);
      }
      return stream;
    }
  }
}
