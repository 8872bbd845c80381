package dev.pagelens.internal.instrument.rewrite;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of the JDK that are not recorded but must tell the probe something. */
public final class JdkHooks {
  static final String STREAMS = "java/util/stream/";

  private static final String THREAD = "java/lang/Thread";
  private static final String VIRTUAL_THREAD = "java/lang/VirtualThread";

  /** What a method has to say. */
  enum Hook {
    /** It works for the JVM, whatever the program was doing when the JVM called it. */
    MUTE,
    /** It passes work or a result to another thread. */
    HAND_OVER,
    /** Its thread is ending as it starts. */
    ENDING,
    /** Its thread is ending as it returns. */
    ENDED
  }

  /** Method names by class, with a space on either side of each. */
  private static final Map<String, String> HAND_OVERS =
      Map.of(
          THREAD,
          " start ",
          VIRTUAL_THREAD,
          " start ",
          "java/util/concurrent/ThreadPoolExecutor",
          " execute ",
          "java/util/concurrent/FutureTask",
          " set setException ",
          "java/util/concurrent/ForkJoinPool",
          " externalSubmit poolSubmit ",
          "java/util/concurrent/ForkJoinTask",
          " fork setDone trySetThrown ",
          "java/util/concurrent/CountedCompleter",
          " tryComplete propagateCompletion ",
          "java/util/concurrent/CompletableFuture",
          " completeValue completeNull completeThrowable ",
          "java/util/concurrent/CountDownLatch",
          " countDown ",
          "java/util/concurrent/CyclicBarrier",
          " await ");

  private static final Map<String, String> MUTED =
      Map.of(
          "java/lang/ClassLoader",
          " loadClass defineClass findNative addClass checkPackageAccess ",
          "java/lang/invoke/MethodHandleNatives",
          " linkCallSite linkDynamicConstant linkMethod linkMethodHandleConstant"
              + " findMethodHandleType ",
          "java/lang/invoke/MethodHandleImpl$CountingWrapper",
          " maybeStopCounting ",
          "sun/instrument/InstrumentationImpl",
          " transform ");

  private JdkHooks() {}

  /** Whether a class has hooks that keep the accesses of threads in order. */
  public static boolean orderThreads(String className) {
    return HAND_OVERS.containsKey(className);
  }

  /** Whether a class has hooks that keep the JVM's own work out of the library's accesses. */
  public static boolean mutes(String className) {
    return MUTED.containsKey(className) || mutesInitialiser(className);
  }

  /**
   * Whether a class is one that the program calls unmuted, and that sets itself up with the
   * library.
   */
  public static boolean mutesInitialiser(String className) {
    return className.startsWith(STREAMS) && className.indexOf('$') < 0;
  }

  static @Nullable Hook of(String className, String method, String descriptor) {
    if (method.equals("<clinit>")) {
      return Hook.MUTE;
    }
    if (className.equals(THREAD) && method.equals("exit")) {
      return Hook.ENDING;
    }
    if (className.equals(VIRTUAL_THREAD) && method.equals("run") && !descriptor.equals("()V")) {
      return Hook.ENDED;
    }
    if (lists(HAND_OVERS, className, method)) {
      return Hook.HAND_OVER;
    }
    return lists(MUTED, className, method) ? Hook.MUTE : null;
  }

  private static boolean lists(Map<String, String> table, String className, String method) {
    String names = table.get(className);
    return names != null && names.contains(" " + method + " ");
  }
}
