package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.drain.PendingNotes;
import dev.pagelens.internal.instrument.model.DeclaredFields;
import dev.pagelens.internal.instrument.rewrite.ClassRewriter;
import dev.pagelens.internal.instrument.rewrite.ClassRole;
import dev.pagelens.internal.instrument.rewrite.JdkHooks;
import dev.pagelens.internal.instrument.rewrite.PhaseNames;
import dev.pagelens.internal.instrument.rewrite.RecordingScope;
import dev.pagelens.internal.probe.CallProbe;
import dev.pagelens.internal.probe.Interrupts;
import dev.pagelens.internal.probe.Recorder;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites classes as they load, and those of the JDK that were loaded before.
 *
 * <p>The JDK's library is rewritten when the first class of the program that can call it is loaded.
 * A program that only uses arrays never pays for that, and the source launcher's compiler has
 * finished by then.
 */
final class Transformer implements ClassFileTransformer, Runnable {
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

  private final Instrumentation instrumentation;
  private final RecordingScope scope;
  private final PhaseNames phases;
  private final PendingNotes notes;
  private final @Nullable DeclaredFields declarations;
  private final Set<String> rewrittenJdk = ConcurrentHashMap.newKeySet();
  private final Object libraryLock = new Object();
  private volatile boolean libraryWanted;
  private volatile boolean libraryReady;

  Transformer(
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
  }

  void install() {
    for (String name : NEEDED_LATE) {
      Class.forName(Object.class.getModule(), name);
    }
    // Loads what deciding needs, before there is a transformer to ask about that.
    wanted("java/lang/Thread");
    wanted("java/lang/Void");
    instrumentation.addTransformer(this, true);
    catchUp();
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (name == null || loader == Transformer.class.getClassLoader()) {
      return null;
    }
    Recorder working = CallProbe.library();
    CallProbe.mute(working);
    try {
      if (declarations != null && !RecordingScope.isJdk(name)) {
        declarations.remember(module, name, bytes);
      }
      return wanted(name) ? rewrite(name, bytes) : null;
    } catch (RuntimeException | Error e) {
      notes.add("class " + name.replace('/', '.') + " was not instrumented: " + e);
      return null;
    } finally {
      CallProbe.resume(working);
    }
  }

  private boolean wanted(String name) {
    ClassRole role = scope.roleOf(name);
    return role == ClassRole.PROGRAM
        || JdkHooks.orderThreads(name)
        || (libraryWanted && (role == ClassRole.LIBRARY || JdkHooks.mutes(name)));
  }

  private byte[] rewrite(String name, byte[] bytes) {
    ClassRole role = scope.roleOf(name);
    if (role != ClassRole.PROGRAM) {
      rewrittenJdk.add(name);
    }
    ClassRewriter rewriter = new ClassRewriter(name, role, scope, phases);
    byte[] rewritten = rewriter.rewrite(bytes);
    for (String note : rewriter.notes()) {
      notes.add(note);
    }
    if (role == ClassRole.PROGRAM && rewriter.reachesLibrary() && !libraryReady) {
      awaitLibrary();
    }
    return rewritten;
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
      libraryWanted = true;
      catchUp();
    } catch (OutOfMemoryError e) {
      notes.add("the JDK's library was not instrumented, because the heap was full");
    } finally {
      synchronized (libraryLock) {
        libraryReady = true;
        libraryLock.notifyAll();
      }
    }
  }

  /** Rewrites the JDK's loaded classes that need it, and then those that doing so has loaded. */
  private void catchUp() {
    for (List<Class<?>> missed = missed(); !missed.isEmpty(); missed = missed()) {
      retransform(missed);
    }
  }

  /** The JVM refuses a whole batch for one class, so after a failure each is tried alone. */
  private void retransform(List<Class<?>> classes) {
    try {
      instrumentation.retransformClasses(classes.toArray(new Class<?>[0]));
    } catch (UnmodifiableClassException | RuntimeException | Error e) {
      if (classes.size() == 1) {
        notes.add("class " + classes.get(0).getName() + " was not instrumented: " + e);
        return;
      }
      for (Class<?> type : classes) {
        retransform(List.of(type));
      }
    }
  }

  private List<Class<?>> missed() {
    List<Class<?>> missed = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (type.getModule().isNamed() && !type.isArray() && !type.isHidden()) {
        String name = type.getName().replace('.', '/');
        if (RecordingScope.isJdk(name)
            && wanted(name)
            && !tooLate(name, type)
            && instrumentation.isModifiableClass(type)
            && rewrittenJdk.add(name)) {
          missed.add(type);
        }
      }
    }
    return missed;
  }

  /** Whether all that needed rewriting was a class's initialiser, which has run. */
  private boolean tooLate(String name, Class<?> type) {
    return JdkHooks.mutesInitialiser(name)
        && scope.roleOf(name) != ClassRole.LIBRARY
        && !Unsafe.getUnsafe().shouldBeInitialized(type);
  }
}
