package dev.pagelens.internal.probe;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/**
 * Decides whether an access is recorded, only counted, or ignored.
 *
 * <p>The gate closes in two steps. Closing sets a flag in each recorder, which is free to change
 * but is tested at every access. Folding changes the target of a call site, which the JIT takes for
 * a constant: it throws away all code that has probes, even in a running loop, and compiles it
 * again with only the count. That pays only for a long gap.
 */
public final class Gate {
  // These are never called. Only which of them is the target matters.
  private static final MethodHandle ALL = token("highestOneBit");
  private static final MethodHandle SAMPLING = token("signum");
  private static final MethodHandle FOLDED = token("reverse");
  private static final MethodHandle OFF = token("bitCount");
  private static final MutableCallSite STATE = new MutableCallSite(OFF);

  /** By phase: whether the gate may stay closed when a thread enters it. */
  private static final boolean[] SEEN = new boolean[1 << 16];

  private static volatile boolean closed;

  /** Whether a phase has opened the gate since the last attempt to close it. */
  private static boolean phaseStarted;

  private Gate() {}

  private static MethodHandle token(String name) {
    try {
      MethodType type = MethodType.methodType(int.class, int.class);
      return MethodHandles.publicLookup().findStatic(Integer.class, name, type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether there is a recording that has no gaps, so that no other test is needed. */
  @ForceInline
  static boolean takesAll() {
    return STATE.getTarget() == ALL;
  }

  /** Whether the thread's next access is to be recorded. If it is left out, it is counted. */
  @ForceInline
  static boolean admits(Recorder recorder) {
    MethodHandle state = STATE.getTarget();
    if (state == OFF) {
      return false;
    }
    if (state == FOLDED || recorder.skipping) {
      recorder.skipped++;
      return false;
    }
    return true;
  }

  /** Whether {@link #admits} would say yes; this counts nothing. */
  @ForceInline
  static boolean isOpenFor(Recorder recorder) {
    return !isOff() && STATE.getTarget() != FOLDED && !recorder.skipping;
  }

  /** Whether there is no recording at all. */
  @ForceInline
  static boolean isOff() {
    return STATE.getTarget() == OFF;
  }

  /** Opens the gate if the phase that a thread is entering needs a window. */
  @ForceInline
  static void entering(int phase) {
    if (!SEEN[phase & (SEEN.length - 1)]) {
      openFor(phase);
    }
  }

  @DontInline
  private static void openFor(int phase) {
    synchronized (Journal.LOCK) {
      open();
      phaseStarted = true;
      SEEN[phase & (SEEN.length - 1)] = true;
    }
  }

  /** Has the gate opened when a thread next enters this phase. */
  public static void await(int phase) {
    SEEN[phase & (SEEN.length - 1)] = false;
  }

  public static boolean isClosed() {
    return closed;
  }

  /** Starts a gap, unless a phase has just started, whose accesses may still be on their way. */
  public static void close() {
    synchronized (Journal.LOCK) {
      if (!phaseStarted) {
        closed = true;
        Recorders.setSkipping(true);
      }
      phaseStarted = false;
    }
  }

  /** Takes the probes out of compiled code for the rest of the gap. */
  public static void fold() {
    synchronized (Journal.LOCK) {
      if (closed && STATE.getTarget() == SAMPLING) {
        STATE.setTarget(FOLDED);
      }
    }
  }

  /** Ends the gap, if there is one. */
  public static void open() {
    synchronized (Journal.LOCK) {
      if (closed) {
        // Other threads' counts go to the main thread's phase, which may be about to change.
        Recorders.collectSkipped();
        if (STATE.getTarget() == FOLDED) {
          STATE.setTarget(SAMPLING);
        }
        Recorders.setSkipping(false);
        closed = false;
      }
    }
  }

  /** Starts a recording. The caller holds the journal's lock. */
  static void switchOn(boolean budgeted) {
    for (int phase = 0; phase < SEEN.length; phase++) {
      SEEN[phase] = false;
    }
    open();
    STATE.setTarget(budgeted ? SAMPLING : ALL);
  }

  /** Takes the probes out of compiled code altogether. The caller holds the journal's lock. */
  static void switchOff() {
    if (!isOff()) {
      STATE.setTarget(OFF);
    }
  }
}
