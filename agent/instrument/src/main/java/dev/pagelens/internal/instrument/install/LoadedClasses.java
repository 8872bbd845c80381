package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.rewrite.RecordingScope;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import jdk.internal.misc.Unsafe;
import net.bytebuddy.agent.builder.AgentBuilder.RedefinitionStrategy;

/**
 * Finds the classes that were loaded before a layer was installed, and then those that rewriting
 * them has loaded, which the JVM shows to no transformer.
 */
final class LoadedClasses extends RedefinitionStrategy.Listener.Adapter
    implements RedefinitionStrategy.DiscoveryStrategy, Iterable<Iterable<Class<?>>> {
  private final Layer layer;
  private final Instrumenter owner;

  /** The JDK's classes that have been dealt with. */
  private final Set<String> done = ConcurrentHashMap.newKeySet();

  /** Those of them whose initialisers had run by then. */
  private final Set<String> initialised = ConcurrentHashMap.newKeySet();

  LoadedClasses(Layer layer, Instrumenter owner) {
    this.layer = layer;
    this.owner = owner;
  }

  /** Notes that a class is being rewritten. */
  void add(String name) {
    if (RecordingScope.isJdk(name)) {
      done.add(name);
    }
  }

  /** False if a class's initialiser is known to have run, so that it needs no hook. */
  boolean mayInitialise(String name) {
    return !initialised.contains(name);
  }

  /** Every loaded class that the layer may have changed. */
  List<Class<?>> changed() {
    return find(true, true, new IdentityHashMap<>());
  }

  @Override
  public Iterable<Iterable<Class<?>>> resolve(Instrumentation instrumentation) {
    return this;
  }

  @Override
  public Iterator<Iterable<Class<?>>> iterator() {
    return new Iterator<>() {
      private List<Class<?>> round = List.of();
      private final IdentityHashMap<Class<?>, Class<?>> judged = new IdentityHashMap<>(4096);
      private boolean first = true;

      @Override
      public boolean hasNext() {
        if (round.isEmpty()) {
          // Before main, a class outside the JDK belongs to another agent.
          round = find(first && owner.arrival.late(), false, judged);
          first = false;
        }
        return !round.isEmpty();
      }

      @Override
      public Iterable<Class<?>> next() {
        List<Class<?>> next = round;
        round = List.of();
        return next;
      }
    };
  }

  /**
   * Finds classes that the layer changes.
   *
   * @param again whether to find those that have been dealt with, instead of those that have not
   * @param judged the classes that need not be looked at, to which the others are added
   */
  private List<Class<?>> find(
      boolean outsideJdk, boolean again, IdentityHashMap<Class<?>, Class<?>> judged) {
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> type : owner.instrumentation.getAllLoadedClasses()) {
      if (type.isArray() || type.isHidden() || !(outsideJdk || type.getModule().isNamed())) {
        continue;
      }
      if (judged.put(type, type) != null) {
        continue;
      }
      String name = type.getName().replace('.', '/');
      boolean jdk = RecordingScope.isJdk(name);
      boolean uninitialised = again || Unsafe.getUnsafe().shouldBeInitialized(type);
      if ((jdk || outsideJdk)
          && layer.changes(name, owner.scope.roleOf(name), uninitialised)
          && !owner.arrival.spared().contains(type.getName())
          && owner.instrumentation.isModifiableClass(type)
          && (!jdk || (again ? done.contains(name) : done.add(name)))) {
        found.add(type);
        if (jdk && !uninitialised) {
          initialised.add(name);
        }
      }
    }
    return found;
  }

  /** The JVM refuses a whole batch for one class, so after a failure each half is tried alone. */
  @Override
  public Iterable<? extends List<Class<?>>> onError(
      int index, List<Class<?>> batch, Throwable error, List<Class<?>> all) {
    if (batch.size() == 1) {
      owner.failed(batch.get(0).getName(), error);
      return List.of();
    }
    int half = batch.size() / 2;
    return List.of(batch.subList(0, half), batch.subList(half, batch.size()));
  }
}
