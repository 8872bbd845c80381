package dev.pagelens.internal.calibration;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.timing.TimedMachine;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What was measured of a computer.
 *
 * @param staircase the time of a dependent load against the bytes of data
 * @param caches nearest the processor first
 * @param doubts sentences on what could not be measured well
 */
public record Calibration(
    int rounds,
    int lineBytes,
    int pageSize,
    Curve staircase,
    List<CacheFigures> caches,
    Figure memoryNanos,
    Figure gigabytesPerSecond,
    Figure overlap,
    Figure conflictNanos,
    Figure tlbEntries,
    Figure walkNanos,
    Figure walkers,
    List<String> doubts) {

  /** A load from the first cache takes about so many cycles, with its index and bounds check. */
  private static final int CYCLES_OF_A_HIT = 5;

  /** One cache's size and latency. */
  public record CacheFigures(Figure bytes, Figure nanos) {}

  static Calibration of(int lineBytes, int pageSize, List<Measurements> rounds) {
    Measurements fastest = rounds.stream().reduce(Measurements::fastest).orElseThrow();
    List<Staircase.Step> steps = new ArrayList<>(Staircase.steps(fastest.latency()));
    if (steps.size() < 2) {
      throw new BadInputException(
          "the times show no cache; close other programs, and run Java with its JIT compiler");
    }
    while (steps.size() > CacheSpec.MOST_LEVELS + 1) {
      steps.remove(steps.size() - 2);
    }
    Reading best = new Reading(fastest, lineBytes, pageSize, steps);
    List<Reading> each =
        rounds.stream().map(round -> new Reading(round, lineBytes, pageSize, steps)).toList();
    Function<ToDoubleFunction<Reading>, Figure> figure =
        read -> Figure.of(read.applyAsDouble(best), each.stream().mapToDouble(read).toArray());

    int memory = steps.size() - 1;
    return new Calibration(
        rounds.size(),
        lineBytes,
        pageSize,
        fastest.latency(),
        IntStream.range(0, memory)
            .mapToObj(
                level ->
                    new CacheFigures(
                        figure.apply(reading -> reading.bytes(level)),
                        figure.apply(reading -> reading.nanos(level))))
            .toList(),
        figure.apply(reading -> reading.nanos(memory)),
        figure.apply(Reading::gigabytesPerSecond),
        figure.apply(Reading::overlap),
        figure.apply(Reading::conflictNanos),
        figure.apply(Reading::tlbEntries),
        figure.apply(Reading::walkNanos),
        figure.apply(Reading::walkers),
        doubts(best, steps));
  }

  private static List<String> doubts(Reading best, List<Staircase.Step> steps) {
    List<String> doubts = new ArrayList<>();
    Staircase.Step memory = steps.get(steps.size() - 1);
    if (memory.nanos() < 25 * steps.get(0).nanos()) {
      doubts.add(
          "The last step is very fast for main memory. It may be a cache that holds all "
              + Amounts.bytes(memory.size())
              + " that were tried.");
    }
    if (!best.seesWalks()) {
      doubts.add("TLB misses cost too little to see. Java's heap probably has huge pages here.");
    }
    return doubts;
  }

  /** Whether the rounds agree on every figure. */
  public boolean sure() {
    return Stream.concat(
            caches.stream().flatMap(cache -> Stream.of(cache.bytes, cache.nanos)),
            Stream.of(
                memoryNanos,
                gigabytesPerSecond,
                overlap,
                conflictNanos,
                tlbEntries,
                walkNanos,
                walkers))
        .allMatch(figure -> figure.certainty() == Figure.Certainty.SURE);
  }

  /** The level from 0 that holds so much data; one past the last cache for memory. */
  public int levelOf(long bytes) {
    return (int) caches.stream().filter(cache -> cache.bytes.value() < bytes).count();
  }

  /**
   * The parts of the core that are not measured: they are the laptop's, at this computer's clock.
   */
  public TimedMachine.Core core() {
    double cycle = caches.get(0).nanos.value() / CYCLES_OF_A_HIT;
    TimedMachine.Core usual = TimedMachine.LAPTOP.core();
    int misses = (int) Math.round(overlap.value());
    return new TimedMachine.Core(
        cycle * usual.accessNanos() / usual.cycleNanos(),
        cycle,
        conflictNanos.value(),
        Math.max(usual.window(), 2 * misses),
        misses,
        usual.longestStride());
  }
}
