package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.rewrite.RecordingScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that are better not rewritten just now, from several looks at the threads.
 *
 * <p>A call that is in progress keeps its old code when its class is rewritten, and HotSpot never
 * compiles old code. So that call runs many times slower until it returns.
 */
public final class CallsInProgress {
  private static final int LOOKS = 20;
  private static final long PAUSE_NANOS = 5_000_000;

  /** A loop that is seen this often takes a good part of its thread's time. */
  private static final int OFTEN = 4;

  /** For each look, the stacks of the other threads. */
  private final List<List<StackTraceElement[]>> looks = new ArrayList<>();

  private final Map<String, Class<?>> classes = new HashMap<>();
  private final Map<String, @Nullable MethodLoops> loops = new HashMap<>();

  /** Watches the threads for a tenth of a second. */
  public CallsInProgress() {
    for (int look = 0; look < LOOKS; look++) {
      Map<Thread, StackTraceElement[]> stacks = Thread.getAllStackTraces();
      stacks.remove(Thread.currentThread());
      looks.add(new ArrayList<>(stacks.values()));
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /** The names of the classes that were on some stack at every look. */
  Set<String> alwaysOnAStack() {
    Set<String> always = namesIn(looks.get(0));
    for (List<StackTraceElement[]> look : looks) {
      always.retainAll(namesIn(look));
    }
    return always;
  }

  private static Set<String> namesIn(List<StackTraceElement[]> stacks) {
    Set<String> names = new HashSet<>();
    for (StackTraceElement[] stack : stacks) {
      for (StackTraceElement frame : stack) {
        names.add(frame.getClassName());
      }
    }
    return names;
  }

  /**
   * The methods, by class, that do a thread's work in a loop of their own, and that no loop will
   * call again. Rewriting could show nothing of them, and would slow them down for good.
   */
  public Map<String, String> longLoops(Class<?>[] loaded) {
    for (Class<?> type : loaded) {
      classes.put(type.getName(), type);
    }
    List<String> seen = new ArrayList<>();
    Map<String, String> found = new TreeMap<>();
    for (List<StackTraceElement[]> look : looks) {
      for (StackTraceElement[] stack : look) {
        StackTraceElement frame = longLoopIn(stack);
        if (frame != null) {
          seen.add(frame.getClassName());
          if (Collections.frequency(seen, frame.getClassName()) == OFTEN) {
            found.put(frame.getClassName(), frame.getMethodName());
          }
        }
      }
    }
    return found;
  }

  private @Nullable StackTraceElement longLoopIn(StackTraceElement[] stack) {
    int top = 0;
    while (top < stack.length
        && RecordingScope.isJdk(stack[top].getClassName().replace('.', '/'))) {
      top++;
    }
    // A thread that waits does so in a native method.
    if (top == stack.length || stack[0].isNativeMethod()) {
      return null;
    }
    MethodLoops own = loopsOf(stack[top]);
    if (own == null || !own.inBareLoop.get(Math.max(0, stack[top].getLineNumber()))) {
      return null;
    }
    for (int depth = top + 1; depth < stack.length; depth++) {
      MethodLoops caller = loopsOf(stack[depth]);
      int line = stack[depth].getLineNumber();
      // Old code, as after an earlier attaching, has no line numbers.
      if (caller != null && (line < 0 ? !caller.inLoop.isEmpty() : caller.inLoop.get(line))) {
        return null;
      }
    }
    return stack[top];
  }

  private @Nullable MethodLoops loopsOf(StackTraceElement frame) {
    String key = frame.getClassName() + "." + frame.getMethodName();
    Class<?> type = classes.get(frame.getClassName());
    if (type != null && !loops.containsKey(key)) {
      loops.put(key, MethodLoops.of(type, frame.getMethodName()));
    }
    return loops.get(key);
  }
}
