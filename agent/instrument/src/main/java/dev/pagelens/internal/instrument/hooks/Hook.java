package dev.pagelens.internal.instrument.hooks;

import static net.bytebuddy.matcher.ElementMatchers.namedOneOf;
import static net.bytebuddy.matcher.ElementMatchers.not;
import static net.bytebuddy.matcher.ElementMatchers.takesNoArguments;

import java.util.List;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.matcher.ElementMatcher;

/**
 * Advice, and the methods of one class that get it.
 *
 * @param className the internal name of a class of the JDK
 * @param methods their names, of which each release of the JDK has some
 */
public record Hook(Class<?> advice, String className, List<String> methods) {
  private static final String THREAD = "java/lang/Thread";
  private static final String VIRTUAL_THREAD = "java/lang/VirtualThread";
  private static final String CONCURRENT = "java/util/concurrent/";

  /** These keep the accesses of threads in order. */
  public static final List<Hook> OF_THREADS =
      List.of(
          of(HookAdvice.Ending.class, THREAD, "exit"),
          of(HookAdvice.Ended.class, VIRTUAL_THREAD, "run"),
          handOver(THREAD, "start"),
          handOver(VIRTUAL_THREAD, "start"),
          handOver(CONCURRENT + "ThreadPoolExecutor", "execute"),
          handOver(CONCURRENT + "FutureTask", "set", "setException"),
          handOver(CONCURRENT + "ForkJoinPool", "externalSubmit", "poolSubmit"),
          handOver(CONCURRENT + "ForkJoinTask", "fork", "setDone", "trySetThrown"),
          handOver(CONCURRENT + "CountedCompleter", "tryComplete", "propagateCompletion"),
          handOver(
              CONCURRENT + "CompletableFuture",
              "completeValue",
              "completeNull",
              "completeThrowable"),
          handOver(CONCURRENT + "CountDownLatch", "countDown"),
          handOver(CONCURRENT + "CyclicBarrier", "await"));

  /** These keep the JVM's own work out of the library's accesses. */
  public static final List<Hook> OF_JVM =
      List.of(
          mute(
              "java/lang/ClassLoader",
              "loadClass",
              "defineClass",
              "findNative",
              "addClass",
              "checkPackageAccess"),
          mute(
              "java/lang/invoke/MethodHandleNatives",
              "linkCallSite",
              "linkDynamicConstant",
              "linkMethod",
              "linkMethodHandleConstant",
              "findMethodHandleType"),
          mute("java/lang/invoke/MethodHandleImpl$CountingWrapper", "maybeStopCounting"),
          mute("sun/instrument/InstrumentationImpl", "transform"));

  private static Hook of(Class<?> advice, String className, String... methods) {
    return new Hook(advice, className, List.of(methods));
  }

  private static Hook handOver(String className, String... methods) {
    return of(HookAdvice.HandOver.class, className, methods);
  }

  private static Hook mute(String className, String... methods) {
    return of(HookAdvice.Mute.class, className, methods);
  }

  ElementMatcher<MethodDescription> matcher() {
    ElementMatcher.Junction<MethodDescription> named = namedOneOf(methods.toArray(new String[0]));
    // A virtual thread's run() does nothing; its task runs in run(Runnable).
    return advice == HookAdvice.Ended.class ? named.and(not(takesNoArguments())) : named;
  }
}
