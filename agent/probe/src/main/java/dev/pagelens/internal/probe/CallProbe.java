package dev.pagelens.internal.probe;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.Hidden;
import org.jspecify.annotations.Nullable;

/**
 * What instrumented methods call as they start, call others and end. This keeps track of the phase
 * and of the program's line for which the JDK is working.
 *
 * <p>A program's method keeps the state that it found, phase and caller, in a long.
 */
public final class CallProbe {
  private CallProbe() {}

  /** Starts a method of the program; null if there is no recording. */
  @Hidden
  public static @Nullable Recorder program() {
    if (Gate.isOff()) {
      return null;
    }
    Recorder recorder = Recorders.current();
    return recorder != null ? recorder : Recorders.attach(Thread.currentThread());
  }

  /** Starts a method of the JDK; null unless it is working for the program. */
  @Hidden
  public static @Nullable Recorder library() {
    Recorder recorder = Gate.isOff() ? null : Recorders.current();
    return recorder != null && recorder.caller > 0 ? recorder : null;
  }

  /** Returns the state to restore, and starts a phase if {@code main} called this method. */
  @Hidden
  public static long enter(@Nullable Recorder recorder, int name) {
    if (recorder == null) {
      return 0;
    }
    long state = (long) recorder.phase << 32 | (recorder.caller & 0xFFFFFFFFL);
    if (recorder.awaited == name) {
      recorder.awaited = 0;
      setPhase(recorder, name);
    }
    return state;
  }

  /** Returns the state to restore, and starts the phase of a method that the user named. */
  @Hidden
  public static long enterPhase(@Nullable Recorder recorder, int name) {
    long state = enter(recorder, -1);
    if (recorder != null && recorder.phase != name) {
      setPhase(recorder, name);
    }
    return state;
  }

  /**
   * Ends a method of the program. This is longer than the 35 bytes that the JIT's first tier
   * inlines, which would widen the frame of every method.
   */
  @Hidden
  public static void leave(@Nullable Recorder recorder, long state) {
    if (recorder != null) {
      recorder.caller = (int) state;
      int phase = (int) (state >> 32);
      if (recorder.phase != phase) {
        try {
          recorder.changePhase(phase);
        } catch (VirtualMachineError full) {
          // The next method to end tries again.
        }
      }
    }
  }

  /** Ends a method of the program that is throwing. */
  @Hidden
  @DontInline
  public static void unwind(Throwable thrown, @Nullable Recorder recorder, long state) {
    if ((int) state == 0 && thrown instanceof OutOfMemoryError) {
      ProbeSetup.reserve = null;
    }
    leave(recorder, state);
  }

  /** Precedes a call by the program: its instruction, negated if the callee is not recorded. */
  @Hidden
  public static void call(@Nullable Recorder recorder, int instruction) {
    if (recorder != null) {
      recorder.caller = instruction;
    }
  }

  /** Says that a method named {@code main} is about to call one with this name. */
  @Hidden
  public static void expect(@Nullable Recorder recorder, int name) {
    if (recorder != null && recorder == Recorders.MAIN && recorder.phase == 0) {
      recorder.awaited = name;
    }
  }

  /**
   * Precedes {@code this(...)} or {@code super(...)}. The line that said {@code new} stays the
   * caller, if there is one, so that the allocation is charged to it.
   */
  @Hidden
  public static void delegate(@Nullable Recorder recorder, long state, int call) {
    int outer = (int) state;
    call(recorder, outer == 0 ? call : (outer < 0) == (call < 0) ? outer : -outer);
  }

  /**
   * Follows a string literal when addresses are stable. Whether the JVM has hashed it already
   * depends on the collector, and would show in the accesses of {@code hashCode}.
   */
  @Hidden
  @SuppressWarnings("ReturnValueIgnored")
  public static void literal(String text, @Nullable Recorder recorder) {
    if (recorder != null) {
      int caller = recorder.caller;
      recorder.caller = 0;
      text.hashCode();
      recorder.caller = caller;
    }
  }

  /** Stops recording the JDK's accesses on this thread. */
  @Hidden
  public static void mute(@Nullable Recorder recorder) {
    if (recorder != null && recorder.caller > 0) {
      recorder.caller = -recorder.caller;
    }
  }

  /** Undoes {@link #mute} for a recorder that {@link #library} returned. */
  @Hidden
  public static void resume(@Nullable Recorder recorder) {
    if (recorder != null && recorder.caller < 0) {
      recorder.caller = -recorder.caller;
    }
  }

  @Hidden
  private static void setPhase(Recorder recorder, int phase) {
    leave(recorder, (long) phase << 32 | (recorder.caller & 0xFFFFFFFFL));
  }
}
