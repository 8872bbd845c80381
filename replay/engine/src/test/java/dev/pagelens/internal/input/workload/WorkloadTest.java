package dev.pagelens.internal.input.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.trace.AccessBatch;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadTest {
  private static final int LENGTH = 200_000;

  private static long[] pages(
      PagePattern pattern, int length, long seed, double writes, boolean repeats) {
    var pages = LongStream.builder();
    try (AccessStream stream = new Workload("", pattern, length, seed, writes, repeats).open()) {
      for (var batch = new AccessBatch(); stream.next(batch); ) {
        Arrays.stream(batch.address, 0, batch.count).forEach(pages);
      }
    }
    return pages.build().toArray();
  }

  /** Each page's count must be within five standard deviations of its share. */
  private static void assertShares(PagePattern pattern, double[] weights) {
    long[] counts = new long[weights.length];
    for (long page : pages(pattern, LENGTH, 1, 0, true)) {
      counts[(int) page]++;
    }
    double total = Arrays.stream(weights).sum();
    for (int page = 0; page < weights.length; page++) {
      double expected = LENGTH * weights[page] / total;
      assertThat((double) counts[page])
          .as("page " + page)
          .isCloseTo(expected, within(5 * Math.sqrt(expected) + 1));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "100, 0", "100, 0.3", "100, 1", "1000, 0.8", "50, 4"})
  void zipfFollowsItsLaw(int pages, double skew) {
    assertShares(
        PagePatterns.zipf(pages, skew),
        IntStream.rangeClosed(1, pages).mapToDouble(rank -> Math.pow(rank, -skew)).toArray());
  }

  @Test
  void eightyTwentyAndNoLocalityHaveTheirShares() {
    assertShares(
        PagePatterns.eightyTwenty(10),
        new double[] {40, 40, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5});
    assertShares(PagePatterns.noLocality(3), new double[] {1, 1, 1});
  }

  @Test
  void phasesMoveOnAndWrapRound() {
    long[] pages = pages(PagePatterns.phaseShifting(5, 2, 100), 300, 1, 0, true);
    assertThat(Arrays.copyOfRange(pages, 0, 100)).containsOnly(0, 1);
    assertThat(Arrays.copyOfRange(pages, 100, 200)).containsOnly(2, 3);
    assertThat(Arrays.copyOfRange(pages, 200, 300)).containsOnly(4, 0);
  }

  @Test
  void onlyTheSeedChangesThePages() {
    PagePattern zipf = PagePatterns.zipf(100, 1);
    assertThat(pages(zipf, 1000, 7, 0.5, true))
        .isEqualTo(pages(zipf, 1000, 7, 0, true))
        .isNotEqualTo(pages(zipf, 1000, 8, 0, true));
  }

  @Test
  void noPageFollowsItselfWhenAsked() {
    long[] pages = pages(PagePatterns.zipf(3, 2), 50_000, 1, 0, false);
    assertThat(IntStream.range(1, pages.length).filter(i -> pages[i] == pages[i - 1])).isEmpty();
  }
}
