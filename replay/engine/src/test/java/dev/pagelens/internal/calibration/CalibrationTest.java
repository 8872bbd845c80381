package dev.pagelens.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the curves of made-up computers, whose true figures are known. */
class CalibrationTest {
  private static final long K = 1024;
  private static final long M = K * K;

  /**
   * A computer whose latencies include the level before.
   *
   * @param blur how gradually a cache overflows; 0 for at once
   */
  private record Computer(long[] sizes, double[] nanos, double blur, int entries, double walk) {
    double cacheNanos(long bytes) {
      double time = nanos[0];
      for (int level = 0; level < sizes.length; level++) {
        double over = Math.log((double) bytes / sizes[level]);
        double misses =
            blur == 0 || level == 0 ? (over > 0 ? 1 : 0) : 1 / (1 + Math.exp(-over / blur));
        time += misses * (nanos[level + 1] - nanos[level]);
      }
      return time;
    }

    double walkNanos(long pages) {
      return walk * Math.max(0, 1 - (double) entries / pages);
    }

    Measurements round(DoubleSupplier noise) {
      int[] lines = Curve.sizes(64, 4 << 20);
      int[] pages = Curve.sizes(16, 1 << 14);
      Curve latency =
          Curve.of(lines, 64, new double[lines.length])
              .map(
                  at ->
                      noise.getAsDouble() * (cacheNanos(at.size()) + walkNanos(at.size() / 4096)));
      Curve apart =
          Curve.of(pages, 1, new double[pages.length])
              .map(
                  at ->
                      noise.getAsDouble()
                          * (cacheNanos(at.size() * 64) + (at.size() > entries ? walk : 0)));
      return new Measurements(
          latency,
          apart,
          10 * noise.getAsDouble(),
          5 * noise.getAsDouble(),
          2 * noise.getAsDouble(),
          4 * noise.getAsDouble());
    }

    Calibration measure(int rounds, DoubleSupplier noise) {
      return Calibration.of(64, 4096, Stream.generate(() -> round(noise)).limit(rounds).toList());
    }
  }

  private static Computer desktop(double blur, double walk) {
    return new Computer(
        new long[] {48 * K, 1280 * K, 12 * M}, new double[] {1, 4, 15, 100}, blur, 2048, walk);
  }

  private static List<Long> sizes(Calibration read) {
    return read.caches().stream().map(cache -> (long) cache.bytes().value()).toList();
  }

  @Test
  void readsEveryFigureOfACleanStaircase() {
    Calibration read = desktop(0, 20).measure(3, () -> 1);
    assertThat(sizes(read)).containsExactly(48 * K, 1280 * K, 12 * M);
    assertThat(read.caches())
        .extracting(cache -> cache.nanos().value())
        .containsExactly(1.0, 4.0, 15.0);
    assertThat(read.memoryNanos().value()).isCloseTo(100, within(0.01));
    assertThat(read.tlbEntries().value()).isEqualTo(2048);
    assertThat(read.walkNanos().value()).isEqualTo(20);
    assertThat(read.walkers().value()).isEqualTo(4);
    assertThat(read.core().overlap()).isEqualTo(10);
    assertThat(read.gigabytesPerSecond().value()).isEqualTo(16);
    assertThat(read.sure()).isTrue();
    assertThat(read.doubts()).isEmpty();
  }

  @Test
  void findsTwoLevelsWhereThereAreTwo() {
    Computer two =
        new Computer(new long[] {128 * K, 12 * M}, new double[] {1, 5, 100}, 0.15, 3072, 10);
    assertThat(sizes(two.measure(3, () -> 1))).containsExactly(128 * K, 12 * M);
  }

  @Test
  void readsBlurredStepsThroughSpikes() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      Calibration read =
          desktop(0.2, 20)
              .measure(5, () -> random.nextInt(5) == 0 ? 3 : 1 + random.nextDouble() / 10);
      assertThat(sizes(read)).containsExactly(48 * K, 1280 * K, 12 * M);
      assertThat(read.caches().get(2).nanos().value()).isCloseTo(15, withinPercentage(15));
      assertThat(read.memoryNanos().value()).isCloseTo(100, withinPercentage(10));
      assertThat(read.tlbEntries().value()).isEqualTo(2048);
    }
  }

  @Test
  void saysWhenRoundsDisagreeOrAreTooFew() {
    assertThat(Figure.of(10, new double[] {10, 11, 12, 90}))
        .isEqualTo(new Figure(10, 10, 12, Figure.Certainty.SURE));
    assertThat(Figure.of(10, new double[] {10, 15, 19}).certainty())
        .isEqualTo(Figure.Certainty.ROUGH);
    assertThat(Figure.of(10, new double[] {10, 15, 21}).certainty())
        .isEqualTo(Figure.Certainty.UNSURE);
    assertThat(desktop(0, 20).measure(2, () -> 1).sure()).isFalse();
  }

  @Test
  void saysWhatItCouldNotSee() {
    assertThat(desktop(0, 0).measure(3, () -> 1).doubts())
        .singleElement()
        .asString()
        .contains("huge pages");
    Computer vast = new Computer(new long[] {32 * K, M}, new double[] {1, 4, 15}, 0, 2048, 5);
    assertThat(vast.measure(3, () -> 1).doubts()).singleElement().asString().contains("all 256 MB");
    Computer flat = new Computer(new long[0], new double[] {30}, 0, 2048, 0);
    assertThatThrownBy(() -> flat.measure(3, () -> 1)).hasMessageContaining("show no cache");
  }
}
