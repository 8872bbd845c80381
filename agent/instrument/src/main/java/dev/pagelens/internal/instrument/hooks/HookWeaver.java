package dev.pagelens.internal.instrument.hooks;

import static net.bytebuddy.matcher.ElementMatchers.isTypeInitializer;

import dev.pagelens.internal.instrument.drain.PendingNotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.DynamicType;

/** Adds hooks to the JDK's classes. */
public final class HookWeaver {
  private final ClassFileLocator agentClasses;
  private final PendingNotes notes;
  private final Map<Class<?>, Advice> advice = new HashMap<>();

  /** Takes the advice from the agent's own class files. */
  public HookWeaver(ClassFileLocator agentClasses, PendingNotes notes) {
    this.agentClasses = agentClasses;
    this.notes = notes;
  }

  /** Adds those of the hooks that are for this class, and reports one that finds no method. */
  public DynamicType.Builder<?> add(
      List<Hook> hooks, DynamicType.Builder<?> builder, TypeDescription type) {
    DynamicType.Builder<?> hooked = builder;
    for (Hook hook : hooks) {
      if (!hook.className().equals(type.getInternalName())) {
        continue;
      }
      if (type.getDeclaredMethods().filter(hook.matcher()).isEmpty()) {
        notes.warn(
            "the trace may be wrong on this JDK: the agent assumes that "
                + type.getName()
                + " has a method named "
                + String.join(" or ", hook.methods()));
      }
      hooked = hooked.visit(adviceOf(hook.advice()).on(hook.matcher()));
    }
    return hooked;
  }

  /** Keeps the work of a class's initialiser out of the trace. */
  public DynamicType.Builder<?> muteInitialiser(DynamicType.Builder<?> builder) {
    return builder.visit(adviceOf(HookAdvice.Mute.class).on(isTypeInitializer()));
  }

  private synchronized Advice adviceOf(Class<?> code) {
    Advice known = advice.get(code);
    if (known == null) {
      known = Advice.to(code, agentClasses);
      advice.put(code, known);
    }
    return known;
  }
}
