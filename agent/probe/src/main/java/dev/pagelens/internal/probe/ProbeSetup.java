package dev.pagelens.internal.probe;

import java.util.function.ToLongFunction;
import jdk.internal.access.SharedSecrets;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** How the agent starts the probe. {@link HeapLayout} turns these choices into constants. */
public final class ProbeSetup {
  /** The last of the JVM's own shutdown slots. The program's hooks run and end in slot 1. */
  private static final int LAST_SHUTDOWN_SLOT = 9;

  static @Nullable ModelHeap model;
  static @Nullable ToLongFunction<Object> sizes;

  /**
   * Given up when an {@code OutOfMemoryError} leaves the program. With the heap still full, the JVM
   * could run no shutdown hook, and would complain of each class that it cannot show to an agent.
   */
  static byte @Nullable [] reserve;

  private ProbeSetup() {}

  /** Whether references were shown to decode to real addresses on this JVM. */
  public static boolean provesAddresses() {
    return PointerDecoder.PROVEN;
  }

  /**
   * Readies the probe; to be called once, on the thread that will run {@code main}.
   *
   * @param modelHeap gives the addresses, or null for real ones
   * @param realSizes measures an object
   */
  public static void start(
      @Nullable ModelHeap modelHeap, ToLongFunction<Object> realSizes, boolean budgeted) {
    model = modelHeap;
    sizes = realSizes;
    // G1 allocates only in empty regions, and gives an array of over half a region one to itself.
    long region = Long.highestOneBit(Runtime.getRuntime().maxMemory() / 1024 - 1);
    reserve = new byte[(int) Math.max(1 << 20, Math.min(region, 32 << 20)) / 2];
    // A class that is first needed with the stack or the heap full would be unusable for good.
    Class<?>[] all = {
      HeapLayout.class,
      ProbedTypes.class,
      Instructions.class,
      Journal.class,
      Recorders.class,
      Probe.class,
      RangeProbe.class,
      CallProbe.class,
      EventWord.class,
      Interrupts.class,
      AccessCost.class,
      AccessEvents.class,
      WindowEvents.class,
      SkippedCounts.class
    };
    for (Class<?> type : all) {
      Unsafe.getUnsafe().ensureClassInitialized(type);
    }
    synchronized (Journal.LOCK) {
      Gate.switchOn(budgeted);
    }
  }

  /** Runs a task as the JVM exits, once the program's own shutdown hooks have ended. */
  public static void afterShutdownHooks(Runnable task) {
    SharedSecrets.getJavaLangAccess().registerShutdownHook(LAST_SHUTDOWN_SLOT, false, task);
  }
}
