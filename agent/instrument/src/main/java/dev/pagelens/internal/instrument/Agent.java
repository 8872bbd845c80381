package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.drain.AgentMessages;
import dev.pagelens.internal.instrument.drain.JournalDrain;
import dev.pagelens.internal.instrument.drain.PendingNotes;
import dev.pagelens.internal.instrument.drain.TraceFile;
import dev.pagelens.internal.instrument.model.DeclaredFields;
import dev.pagelens.internal.instrument.model.StableHeap;
import dev.pagelens.internal.instrument.rewrite.PhaseNames;
import dev.pagelens.internal.instrument.rewrite.RecordingScope;
import dev.pagelens.internal.probe.ProbeSetup;
import java.lang.instrument.Instrumentation;
import java.util.function.ToLongFunction;

/** Puts the agent's parts together, and takes them down when the JVM exits. */
final class Agent implements ToLongFunction<Object>, Runnable {
  private final Instrumentation instrumentation;
  private final PendingNotes notes = new PendingNotes();
  private final RecordingScope scope;
  private final PhaseNames phases;
  private final JournalDrain drain;

  private Agent(
      AgentOptions options, boolean stable, TraceFile file, Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
    scope = new RecordingScope(options.include(), options.exclude(), options.jdkCollections());
    phases = new PhaseNames(options.phases());
    drain =
        new JournalDrain(
            file,
            options.maxSize(),
            options.budget(),
            new TraceFacts(options, stable),
            notes,
            phases);
  }

  static void start(AgentOptions options, TraceFile file, Instrumentation instrumentation) {
    boolean stable = options.stableAddresses() || !ProbeSetup.provesAddresses();
    Agent agent = new Agent(options, stable, file, instrumentation);
    if (stable && !options.stableAddresses()) {
      agent.warn(
          "real addresses could not be proved on this JVM, so the trace has stable ones;"
              + " they need a 64-bit HotSpot JVM without -XX:-UseTLAB");
    }
    DeclaredFields declarations = stable ? new DeclaredFields(options.jdkCollections()) : null;
    ProbeSetup.start(
        declarations == null ? null : new StableHeap(declarations),
        agent,
        options.budget() != Long.MAX_VALUE);
    if (declarations != null) {
      // Loads the model's classes now, and not when the program's stack or heap may be full.
      new StableHeap(declarations).addressOf(new Object());
    }
    AgentThreads.start("pagelens-writer", agent.drain);
    ProbeSetup.afterShutdownHooks(agent);
    new Transformer(instrumentation, agent.scope, agent.phases, agent.notes, declarations)
        .install();
  }

  @Override
  public long applyAsLong(Object object) {
    return instrumentation.getObjectSize(object);
  }

  /** Completes the trace as the JVM exits. */
  @Override
  public void run() {
    try {
      for (String name : phases.unmatched()) {
        warn("phases=" + name + " named no method of the classes that were recorded");
      }
      for (String option : scope.idleOptions()) {
        warn(option + " changed nothing: it matched no class that would otherwise differ");
      }
    } finally {
      drain.finish();
    }
  }

  private void warn(String text) {
    AgentMessages.print(text);
    notes.add(text);
  }
}
