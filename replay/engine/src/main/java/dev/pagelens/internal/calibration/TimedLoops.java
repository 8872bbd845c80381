package dev.pagelens.internal.calibration;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * The loops that are timed, all over one large array. Each gives the nanoseconds of one load, from
 * its fastest short run, since other programs can only make a run slower.
 */
final class TimedLoops {
  private static final int RUNS = 5;
  private static final int LOADS_IN_A_RUN = 1 << 14;

  /** Enough loads to replace all that a cache of 32 MB holds. */
  private static final int MOST_WARM_UP_LOADS = 1 << 19;

  /** More than a first cache has ways, and fewer than a first TLB has entries. */
  private static final int LINES_IN_ONE_SET = 48;

  /** Fewer than any last TLB has entries. */
  private static final int PAGES_IN_TLB = 512;

  /** Too few to start a prefetcher. */
  private static final int LINES_GATHERED_A_PAGE = 4;

  private final int[] memory;
  private final int intsPerLine;
  private final int linesPerPage;
  private final SplittableRandom random = new SplittableRandom(1);
  private final int[] scattered = new int[LOADS_IN_A_RUN];

  /** Takes every loop's result, so that the JIT cannot leave the loop out. */
  private int position;

  TimedLoops(long bytes, int lineBytes, int pageSize) {
    memory = new int[(int) (bytes / Integer.BYTES)];
    intsPerLine = lineBytes / Integer.BYTES;
    linesPerPage = pageSize / lineBytes;
    // The JIT compiles a method once it has been called often.
    for (int call = 0; call < 20_000; call++) {
      position += chase(0, 100) + gather(100) + stream(100 * intsPerLine);
    }
  }

  /** For each of these rising numbers of lines, a load among so many neighbouring lines. */
  double[] chaseLines(int[] counts, Runnable afterEach) {
    return chaseRings(counts, line -> line * intsPerLine, afterEach);
  }

  /** The same with each line on a page of its own, which costs the caches no more. */
  double[] chasePages(int[] counts, Runnable afterEach) {
    return chaseRings(counts, this::lineOnPage, afterEach);
  }

  /** The lines of neighbouring pages take the sets of the first cache in turn. */
  private int lineOnPage(int page) {
    return (page * linesPerPage + (page + page / linesPerPage) % linesPerPage) * intsPerLine;
  }

  /**
   * Follows a ring in random order, so that no load can start early or be foreseen. The ring grows
   * from size to size: each new place goes in after a random old one.
   */
  private double[] chaseRings(int[] counts, IntUnaryOperator place, Runnable afterEach) {
    double[] nanos = new double[counts.length];
    memory[0] = 0;
    int linked = 1;
    for (int i = 0; i < counts.length; i++) {
      for (; linked < counts[i]; linked++) {
        int before = place.applyAsInt(random.nextInt(linked));
        int added = place.applyAsInt(linked);
        memory[added] = memory[before];
        memory[before] = added;
      }
      position = chase(0, Math.min(2 * linked, MOST_WARM_UP_LOADS));
      nanos[i] =
          fastest(() -> {}, () -> position = chase(position, LOADS_IN_A_RUN)) / LOADS_IN_A_RUN;
      afterEach.run();
    }
    return nanos;
  }

  /** Independent loads of lines from the array's start, on pages that the TLB holds. */
  double gatherLines() {
    int intsPerPage = linesPerPage * intsPerLine;
    int loads = PAGES_IN_TLB * LINES_GATHERED_A_PAGE;
    int[] runs = {0};
    Runnable choose =
        () -> {
          int first = runs[0]++ * PAGES_IN_TLB * intsPerPage % memory.length;
          for (int page = 0; page < PAGES_IN_TLB; page++) {
            position += memory[first + page * intsPerPage];
          }
          Arrays.setAll(scattered, i -> first + random.nextInt(PAGES_IN_TLB * intsPerPage));
        };
    return fastest(choose, () -> position += gather(loads)) / loads;
  }

  /** Independent loads of one line on each of so many pages: most time goes into walks. */
  double gatherPages(int pages) {
    for (int page = 0; page < pages; page++) {
      position += memory[lineOnPage(page)];
    }
    Runnable choose = () -> Arrays.setAll(scattered, i -> lineOnPage(random.nextInt(pages)));
    return fastest(choose, () -> position += gather(LOADS_IN_A_RUN)) / LOADS_IN_A_RUN;
  }

  /** Independent loads of lines that share one set of the first cache, and fit the second. */
  double gatherOneSet() {
    Runnable choose =
        () -> Arrays.setAll(scattered, i -> i % LINES_IN_ONE_SET * linesPerPage * intsPerLine);
    return fastest(choose, () -> position += gather(LOADS_IN_A_RUN)) / LOADS_IN_A_RUN;
  }

  /** One load from each line of the whole array, in order. */
  double streamLines() {
    return fastest(() -> {}, () -> position += stream(memory.length)) * intsPerLine / memory.length;
  }

  private static double fastest(Runnable prepare, Runnable timed) {
    long fastest = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      prepare.run();
      long start = System.nanoTime();
      timed.run();
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return Math.max(1, fastest);
  }

  private int chase(int from, int loads) {
    int[] next = memory;
    int at = from;
    for (int i = 0; i < loads; i++) {
      at = next[at];
    }
    return at;
  }

  private int gather(int loads) {
    int sum = 0;
    for (int i = 0; i < loads; i++) {
      sum += memory[scattered[i]];
    }
    return sum;
  }

  private int stream(int end) {
    int sum = 0;
    for (int i = 0; i < end; i += intsPerLine) {
      sum += memory[i];
    }
    return sum;
  }
}
