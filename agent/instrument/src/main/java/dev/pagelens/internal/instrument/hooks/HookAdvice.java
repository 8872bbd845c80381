package dev.pagelens.internal.instrument.hooks;

import dev.pagelens.internal.probe.CallProbe;
import dev.pagelens.internal.probe.Recorder;
import dev.pagelens.internal.probe.Recorders;
import net.bytebuddy.asm.Advice;
import org.jspecify.annotations.Nullable;

/** The hooks' code. Byte Buddy copies it into the JDK's methods, so it may use only the probe. */
final class HookAdvice {
  private HookAdvice() {}

  /** For a method that works for the JVM, whatever the program was doing when the JVM called it. */
  static final class Mute {
    private Mute() {}

    @Advice.OnMethodEnter
    static @Nullable Recorder enter() {
      Recorder working = CallProbe.library();
      CallProbe.mute(working);
      return working;
    }

    @Advice.OnMethodExit(onThrowable = Throwable.class, backupArguments = false)
    static void exit(@Advice.Enter @Nullable Recorder working) {
      CallProbe.resume(working);
    }
  }

  /** For a method that passes work or a result to another thread. */
  static final class HandOver {
    private HandOver() {}

    @Advice.OnMethodEnter
    static void enter() {
      Recorders.handOver();
    }
  }

  /** For a method that a thread calls on itself as it ends. */
  static final class Ending {
    private Ending() {}

    @Advice.OnMethodEnter
    static void enter(@Advice.This Thread thread) {
      Recorders.ended(thread);
    }
  }

  /** For a method of a thread that returns when the thread's task has ended. */
  static final class Ended {
    private Ended() {}

    @Advice.OnMethodExit(backupArguments = false)
    static void exit(@Advice.This Thread thread) {
      Recorders.ended(thread);
    }
  }
}
