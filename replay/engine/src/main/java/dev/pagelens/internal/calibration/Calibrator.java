package dev.pagelens.internal.calibration;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Runs all the timed loops, round after round, for as long as there is time. */
public final class Calibrator {
  private static final int MOST_ROUNDS = 7;
  private static final long MOST_NANOS = 20_000_000_000L;
  private static final long MOST_BYTES = 256 << 20;
  private static final long LEAST_BYTES = 32 << 20;
  private static final int FIRST_BYTES = 4096;
  private static final int FIRST_PAGES = 16;
  private static final int MOST_PAGES = 1 << 14;

  /** Java cannot ask for the sizes of a line and a page. Apple's processors have larger ones. */
  private static final boolean APPLE =
      System.getProperty("os.name", "").startsWith("Mac")
          && System.getProperty("os.arch", "").equals("aarch64");

  private static final int LINE_BYTES = APPLE ? 128 : 64;
  private static final int PAGE_SIZE = APPLE ? 16384 : 4096;

  private Calibrator() {}

  /** Measures this computer, in half of the heap at most. Progress counts to 100. */
  public static Calibration run(Progress progress) {
    long start = System.nanoTime();
    long bytes = Math.min(MOST_BYTES, Long.highestOneBit(Runtime.getRuntime().maxMemory() * 3 / 5));
    if (bytes < LEAST_BYTES) {
      throw new BadInputException(
          "the heap is too small to outgrow the caches; give Java more, such as -Xmx512m");
    }
    TimedLoops loops = new TimedLoops(bytes, LINE_BYTES, PAGE_SIZE);
    List<Measurements> rounds = new ArrayList<>();
    long expected = MOST_NANOS;
    long elapsed;
    do {
      long total = expected;
      LongUnaryOperator percent = nanos -> Math.min(99, 100 * nanos / total);
      rounds.add(
          round(
              loops,
              bytes,
              () -> progress.reached(percent.applyAsLong(System.nanoTime() - start), 100)));
      elapsed = System.nanoTime() - start;
      expected = Math.min(MOST_NANOS, elapsed / rounds.size() * MOST_ROUNDS);
    } while (rounds.size() < MOST_ROUNDS && elapsed + elapsed / rounds.size() < MOST_NANOS);
    progress.reached(100, 100);
    return Calibration.of(LINE_BYTES, PAGE_SIZE, rounds);
  }

  private static Measurements round(TimedLoops loops, long bytes, Runnable tick) {
    int[] lines = Curve.sizes(FIRST_BYTES / LINE_BYTES, (int) (bytes / LINE_BYTES));
    Curve latency = Curve.of(lines, LINE_BYTES, loops.chaseLines(lines, tick));
    int mostPages = (int) Math.min(MOST_PAGES, bytes / PAGE_SIZE);
    int[] pages = Curve.sizes(FIRST_PAGES, mostPages);
    Curve apart = Curve.of(pages, 1, loops.chasePages(pages, tick));
    double pageGather = loops.gatherPages(mostPages);
    // The stream leaves only the array's end in the caches.
    double stream = loops.streamLines();
    return new Measurements(
        latency, apart, loops.gatherLines(), pageGather, loops.gatherOneSet(), stream);
  }
}
