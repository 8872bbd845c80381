package dev.pagelens.internal.replay.steps;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.runner.Analysis;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.runner.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Replays a memory for each policy and size, and keeps the steps within a range. */
final class StepAnalysis implements Analysis<SteppedSweep>, BatchConsumer, IntFunction<String> {
  private final List<PolicyFactory> policies;
  private final List<Integer> frames;
  private final Preload preload;
  private final SteppedSweep.Range range;
  private final long until;
  private final List<StepRecorder> recorders = new ArrayList<>();
  private final Map<Integer, String> knownNames = new HashMap<>();
  private @Nullable Pass pass;
  private long position;

  /** Reads the string no further than the batch that passes step {@code until}. */
  StepAnalysis(
      List<PolicyFactory> policies,
      List<Integer> frames,
      Preload preload,
      SteppedSweep.Range range,
      long until) {
    this.policies = policies;
    this.frames = frames;
    this.preload = preload;
    this.range = range;
    this.until = until;
  }

  @Override
  public Set<Column> columns() {
    return Runner.columnsFor(policies, Column.NAMES);
  }

  @Override
  public List<BatchConsumer> start(Pass started) {
    pass = started;
    CellBudget budget = new CellBudget();
    for (PolicyFactory policy : policies) {
      for (int size : policy.variableMemory() ? List.of(0) : frames) {
        budget.spend(size);
        Memory memory = preload.memory(started, policy, size);
        recorders.add(new StepRecorder(started.timed(policy), size, memory, range, this, budget));
      }
    }
    return List.of(this);
  }

  /** A page's name; the tables share one string for each page. */
  @Override
  public String apply(int page) {
    String name = knownNames.get(page);
    if (name == null) {
      name = preload.names(Objects.requireNonNull(pass).pages()).apply(page);
      knownNames.put(page, name);
    }
    return name;
  }

  @Override
  public void accept(ReferenceBatch batch) {
    for (StepRecorder recorder : recorders) {
      recorder.accept(batch);
    }
    position += batch.count;
  }

  @Override
  public boolean finished() {
    return position > until;
  }

  @Override
  public SteppedSweep result() {
    Pass ended = Objects.requireNonNull(pass);
    List<Outcome> outcomes = recorders.stream().map(StepRecorder::outcome).toList();
    return new SteppedSweep(
        new Sweep(ended.references(), ended.pages().count(), outcomes, ended.catalog()),
        recorders.stream().map(StepRecorder::table).toList());
  }
}
