package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.drain.AgentThreads;
import dev.pagelens.internal.instrument.drain.PendingNotes;
import dev.pagelens.internal.instrument.hooks.HookWeaver;
import dev.pagelens.internal.instrument.model.DeclaredFields;
import dev.pagelens.internal.instrument.rewrite.ClassRewriter;
import dev.pagelens.internal.instrument.rewrite.PhaseNames;
import dev.pagelens.internal.instrument.rewrite.RecordingScope;
import dev.pagelens.internal.probe.Interrupts;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.agent.builder.AgentBuilder.RedefinitionStrategy;
import net.bytebuddy.agent.builder.ResettableClassFileTransformer;
import org.jspecify.annotations.Nullable;

/** Installs the {@link Layer}s of rewriting, and takes them out again. */
public final class Instrumenter implements Runnable {
  /** A bound on the wait for the library, in case the waiting thread holds a lock that it needs. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

  /**
   * Classes that rewriting may need late. The JVM would load them without telling us, or, if one
   * were being rewritten just then, report a circularity.
   */
  private static final String[] NEEDED_LATE = {
    "java.util.HashMap$TreeNode",
    "java.util.concurrent.ConcurrentHashMap$TreeNode",
    "java.util.concurrent.ConcurrentHashMap$TreeBin",
    "java.util.concurrent.ConcurrentHashMap$ForwardingNode",
    "java.util.concurrent.ConcurrentHashMap$CounterCell",
    "java.util.ArrayList$Itr",
    "java.lang.StringUTF16",
    "java.lang.InterruptedException"
  };

  private record Installed(LayerRules rules, ResettableClassFileTransformer transformer) {}

  final Instrumentation instrumentation;
  final RecordingScope scope;
  final PhaseNames phases;
  final HookWeaver weaver;

  /** How the agent came to the JVM. */
  Arrival arrival = Arrival.beforeMain();

  private final PendingNotes notes;
  private final @Nullable DeclaredFields declarations;
  private final List<Installed> installed = new CopyOnWriteArrayList<>();
  private final Object libraryLock = new Object();
  private boolean libraryWanted;
  private volatile boolean libraryReady;

  /** Prepares; {@code declarations} learns the fields of each class, if it is given. */
  public Instrumenter(
      Instrumentation instrumentation,
      RecordingScope scope,
      PhaseNames phases,
      PendingNotes notes,
      @Nullable DeclaredFields declarations) {
    this.instrumentation = instrumentation;
    this.scope = scope;
    this.phases = phases;
    this.notes = notes;
    this.declarations = declarations;
    weaver = new HookWeaver(ByteBuddySetup.agentClasses(), notes);
  }

  /** Starts rewriting. */
  public void install(Arrival how) {
    arrival = how;
    for (String name : NEEDED_LATE) {
      Class.forName(Object.class.getModule(), name);
    }
    // Loads what deciding needs, before there is a transformer to ask about that.
    Layer.LIBRARY.changes("java/lang/Void", scope.roleOf("java/lang/Void"), true);
    if (how.late()) {
      if (scope.anyLibrary()) {
        install(Layer.LIBRARY);
      }
      libraryReady = true;
    }
    install(Layer.PROGRAM);
  }

  private void install(Layer layer) {
    LayerRules rules = new LayerRules(layer, this);
    AgentBuilder builder =
        ByteBuddySetup.agentBuilder()
            .with((AgentBuilder.DescriptionStrategy) rules)
            .with((AgentBuilder.TransformerDecorator) rules)
            .with(RedefinitionStrategy.RETRANSFORMATION)
            .with((RedefinitionStrategy.DiscoveryStrategy) rules.loaded)
            .with((RedefinitionStrategy.Listener) rules.loaded)
            .type(rules)
            .transform(rules);
    installed.add(new Installed(rules, builder.installOn(instrumentation)));
  }

  /** Gives the classes their own code back, but for those that a thread is busy in. */
  public void uninstall() {
    Set<String> busy = new CallsInProgress().alwaysOnAStack();
    for (Installed layer : installed) {
      List<Class<?>> changed = layer.rules().loaded.changed();
      changed.removeIf(type -> busy.contains(type.getName()) && !isJdkOutsideLibrary(type));
      layer
          .transformer()
          .reset(
              instrumentation,
              RedefinitionStrategy.RETRANSFORMATION,
              new RedefinitionStrategy.DiscoveryStrategy.Explicit(Set.copyOf(changed)),
              RedefinitionStrategy.BatchAllocator.ForTotal.INSTANCE,
              layer.rules().loaded);
    }
    installed.clear();
  }

  private boolean isJdkOutsideLibrary(Class<?> type) {
    String name = type.getName().replace('.', '/');
    return RecordingScope.isJdk(name) && scope.roleOf(name) != Layer.LIBRARY.probed;
  }

  void rememberFields(Module module, String name, byte[] bytes) {
    if (declarations != null && !RecordingScope.isJdk(name)) {
      declarations.remember(module, name, bytes);
    }
  }

  /** Takes note of a class that has been rewritten, with these probes if it has any. */
  void rewritten(@Nullable ClassRewriter probes) {
    if (probes != null) {
      for (String note : probes.notes()) {
        notes.add(note);
      }
      if (probes.reachesLibrary() && !libraryReady) {
        awaitLibrary();
      }
    }
  }

  void failed(String className, Throwable error) {
    // Byte Buddy wraps what went wrong.
    Throwable cause = error instanceof IllegalStateException ? error.getCause() : null;
    notes.add("class " + className + " was not instrumented: " + (cause == null ? error : cause));
  }

  /** Another thread does the work, since the JVM calls no transformer from within a transformer. */
  private void awaitLibrary() {
    synchronized (libraryLock) {
      if (!libraryWanted) {
        AgentThreads.start("pagelens-library", this);
        libraryWanted = true;
      }
      long start = System.nanoTime();
      while (!libraryReady && System.nanoTime() - start < PATIENCE_NANOS) {
        Interrupts.await(libraryLock);
      }
    }
  }

  /** Rewrites the library. */
  @Override
  public void run() {
    try {
      install(Layer.LIBRARY);
    } catch (RuntimeException | Error e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      notes.add(
          "the JDK's library was not instrumented, because "
              + (cause instanceof OutOfMemoryError ? "the heap was full" : "of " + cause));
    } finally {
      synchronized (libraryLock) {
        libraryReady = true;
        libraryLock.notifyAll();
      }
    }
  }
}
