package dev.pagelens.internal.launch;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/**
 * Takes over Ctrl-C, on Windows as elsewhere. Only {@code sun.misc.Signal} can do that. It is used
 * by reflection, since a trimmed runtime may lack it; Ctrl-C then ends the JVM as usual.
 */
final class InterruptSignal {
  private InterruptSignal() {}

  /** Makes Ctrl-C run the action on a thread of its own, and returns what undoes that. */
  static Runnable handle(Runnable action) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object signal = signalType.getConstructor(String.class).newInstance("INT");
      Method handle = signalType.getMethod("handle", signalType, handlerType);
      Object handler =
          Proxy.newProxyInstance(
              InterruptSignal.class.getClassLoader(),
              new Class<?>[] {handlerType},
              (proxy, method, arguments) -> {
                action.run();
                return null;
              });
      Object usual = handle.invoke(null, signal, handler);
      return () -> {
        try {
          handle.invoke(null, signal, usual);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError("cannot give Ctrl-C back", e);
        }
      };
    } catch (ReflectiveOperationException unavailable) {
      return () -> {};
    }
  }
}
