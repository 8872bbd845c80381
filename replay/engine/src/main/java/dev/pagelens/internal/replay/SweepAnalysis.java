package dev.pagelens.internal.replay;

import dev.pagelens.internal.memory.FaultLog;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.SiteCounter;
import dev.pagelens.internal.runner.Analysis;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.trace.Catalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays a memory for each policy and size. */
public final class SweepAnalysis implements Analysis<Sweep> {
  private final List<PolicyFactory> policies;
  private final List<Integer> frames;
  private final Preload preload;
  private final boolean byPhase;
  private final List<Simulation> simulations = new ArrayList<>();
  private @Nullable Pass pass;

  /** With no frame counts, uses those that suit the footprint. */
  public SweepAnalysis(List<PolicyFactory> policies, List<Integer> frames, Preload preload) {
    this(policies, frames, preload, false);
  }

  private SweepAnalysis(
      List<PolicyFactory> policies, List<Integer> frames, Preload preload, boolean byPhase) {
    this.policies = policies;
    this.frames = frames;
    this.preload = preload;
    this.byPhase = byPhase;
  }

  /** A sweep that also gives {@link #phaseOutcomes}. */
  public static SweepAnalysis byPhase(List<PolicyFactory> policies, List<Integer> frames) {
    return new SweepAnalysis(policies, frames, Preload.NONE, true);
  }

  @Override
  public Set<Column> columns() {
    return byPhase ? Runner.columnsFor(policies, Column.ORIGIN) : Runner.columnsFor(policies);
  }

  @Override
  public List<? extends BatchConsumer> start(Pass started) {
    pass = started;
    List<Integer> sizes =
        frames.isEmpty() ? FrameCounts.suiting(policies, preload, started.string()) : frames;
    for (PolicyFactory policy : policies) {
      for (int size : policy.variableMemory() ? List.of(0) : sizes) {
        Memory memory = preload.memory(started, policy, size);
        simulations.add(new Simulation(policy, size, memory, byPhase ? new SiteCounter() : null));
      }
    }
    return simulations;
  }

  @Override
  public Sweep result() {
    Pass ended = Objects.requireNonNull(pass);
    List<Outcome> outcomes = new ArrayList<>();
    for (Simulation simulation : simulations) {
      outcomes.add(simulation.outcome());
    }
    return new Sweep(ended.references(), ended.pages().count(), outcomes, ended.catalog());
  }

  /** In the order of the result's outcomes. */
  public List<PhaseOutcome> phaseOutcomes() {
    Catalog catalog = Objects.requireNonNull(pass).catalog();
    List<PhaseOutcome> outcomes = new ArrayList<>();
    for (Simulation simulation : simulations) {
      SiteCounter bySite = Objects.requireNonNull(simulation.faults());
      Map<String, Long> faults = new HashMap<>();
      for (int site = 0; site < catalog.siteCount(); site++) {
        if (bySite.of(site) > 0) {
          faults.merge(catalog.site(site).phase(), bySite.of(site), Long::sum);
        }
      }
      outcomes.add(new PhaseOutcome(simulation.outcome(), faults));
    }
    return outcomes;
  }

  private record Simulation(
      PolicyFactory policy, int frames, Memory memory, @Nullable SiteCounter faults)
      implements BatchConsumer {
    /** One for each thread, not for each of what may be thousands of memories. */
    private static final ThreadLocal<FaultLog> LOGS = new ThreadLocal<>();

    @Override
    public void accept(ReferenceBatch batch) {
      if (faults == null) {
        memory.replay(batch);
        return;
      }
      if (LOGS.get() == null) {
        LOGS.set(new FaultLog());
      }
      FaultLog log = LOGS.get();
      memory.replay(batch, log);
      for (int fault = 0; fault < log.count(); fault++) {
        faults.add(batch.site[log.entry(fault)], batch.weight);
      }
    }

    Outcome outcome() {
      return Outcome.of(policy, frames, memory);
    }
  }
}
