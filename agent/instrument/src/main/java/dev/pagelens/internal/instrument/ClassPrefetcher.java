package dev.pagelens.internal.instrument;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pagelens.internal.instrument.drain.AgentThreads;
import java.util.function.Function;

/**
 * Loads Byte Buddy's classes on a second core, since that is most of the agent's start-up.
 *
 * <p>A list has them in the order in which they are needed. This works from its end, until it meets
 * the thread that needs them. It initialises none, so the two cannot deadlock. A list that is out
 * of date only costs time.
 */
final class ClassPrefetcher implements Runnable {
  private static final String LIST = "dev/pagelens/internal/instrument/start-up-classes.txt";

  private ClassPrefetcher() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      AgentThreads.start("pagelens-prefetch", new ClassPrefetcher());
    }
  }

  @Override
  @SuppressWarnings("ReturnValueIgnored")
  public void run() {
    ClassLoader loader = ClassPrefetcher.class.getClassLoader();
    try {
      @SuppressWarnings("unchecked") // the loader's own class is closed to us
      byte[] list = ((Function<String, byte[]>) loader).apply(LIST);
      String[] names = new String(list, US_ASCII).split("\n", -1);
      for (int i = names.length - 2; i >= 0; i--) {
        // Asking for its fields makes the JVM verify a class.
        Class.forName("dev.pagelens.shaded.".concat(names[i].strip()), false, loader).getFields();
      }
    } catch (ClassNotFoundException | RuntimeException | Error e) {
      // The thread that needs a class loads it, and says what is wrong.
    }
  }
}
