package dev.pagelens.internal.instrument.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private static final int BUDGET = 20_000;

  /** An access: its phase, its place in the run and in its phase, and its charge. */
  private record Kept(int phase, long inRun, long inPhase, long charge) {}

  /** A run whose trace is a list. */
  private static final class ListRun implements SampledTrace {
    Sampler sampler = new Sampler(Budget.of(BUDGET), this);
    final long[] made = new long[1000];
    List<Kept> trace = new ArrayList<>();
    long accesses;
    long held;
    long mostHeld;

    void access(int phase, long count, long cost) throws IOException {
      long charge = sampler.charge(64 * cost);
      for (long i = 0; i < count; i++) {
        assertThat(sampler.decide(phase, charge) > 0).isTrue();
        if (sampler.keeping()) {
          trace.add(new Kept(phase, accesses, made[phase], charge));
          held += charge;
          mostHeld = Math.max(mostHeld, held);
        }
        sampler.advance(phase, 1, charge);
        accesses++;
        made[phase]++;
      }
    }

    @Override
    public void endPiece() {}

    @Override
    public void gap() {}

    @Override
    public void thin(long[] pieces, BitSet kept) {
      List<Kept> thinned = new ArrayList<>();
      int at = 0;
      for (int piece = 0; piece < pieces.length; at += (int) pieces[piece++]) {
        if (kept.get(piece)) {
          thinned.addAll(trace.subList(at, at + (int) pieces[piece]));
        }
      }
      assertThat(at).isEqualTo(trace.size());
      trace = thinned;
      held = trace.stream().mapToLong(Kept::charge).sum();
    }

    long windows() {
      return IntStream.range(1, trace.size())
              .filter(i -> trace.get(i).inRun() != trace.get(i - 1).inRun() + 1)
              .count()
          + 1;
    }

    /** Checks that each quarter of a phase has about a quarter of what was kept of it. */
    void isEven(int phase) {
      long[] quarters = new long[4];
      trace.stream()
          .filter(access -> access.phase() == phase)
          .forEach(access -> quarters[(int) (4 * access.inPhase() / made[phase])]++);
      double all = quarters[0] + quarters[1] + quarters[2] + quarters[3];
      for (long quarter : quarters) {
        assertThat(quarter / all).as("phase " + phase).isBetween(0.1, 0.4);
      }
    }
  }

  private final ListRun run = new ListRun();

  @Test
  void aRunThatJustFitsIsWhole() throws IOException {
    for (int i = 0; i < BUDGET / 10; i++) {
      run.access(i % 7, 10, 1);
    }
    run.sampler.finish();

    assertThat(run.trace).hasSize(BUDGET);
    assertThat(run.sampler.isSample()).isFalse();
  }

  @Test
  void aRunMayBeWholeUpToMoreThanItsSampleWouldBe() throws IOException {
    run.sampler = new Sampler(new Budget(2 * BUDGET, BUDGET), run);
    run.access(1, 2 * BUDGET, 1);
    assertThat(run.trace).hasSize(2 * BUDGET);
    run.access(1, 20 * BUDGET, 1);
    run.sampler.finish();
    assertThat(run.held).isBetween(BUDGET / 3L, (long) BUDGET);
    run.isEven(1);
  }

  @Test
  void oneHugeAccessLeavesAShortRunWhole() throws IOException {
    run.access(0, 1, 1000L * BUDGET);
    run.access(0, BUDGET * 9 / 10, 1);

    assertThat(run.sampler.isSample()).isFalse();
  }

  @Test
  void largeAccessesAreChargedByTheirSize() throws IOException {
    run.access(0, BUDGET / 2, 100);
    run.sampler.finish();

    assertThat(run.trace.size()).isBetween(BUDGET / 300, BUDGET / 100);
    run.isEven(0);
  }

  @Test
  void phasesOfAnyLengthAreCoveredEvenlyWithinTheBudget() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      ListRun each = new ListRun();
      int phases = 1 + random.nextInt(4);
      for (int phase = 1; phase <= phases; phase++) {
        each.access(0, 3, 1);
        each.access(phase, BUDGET + random.nextInt(10 * BUDGET), 1);
      }
      each.sampler.finish();

      assertThat(each.mostHeld).isLessThanOrEqualTo(BUDGET);
      assertThat(each.held).isGreaterThan(BUDGET / 3);
      assertThat(each.sampler.totals(Integer::toString).accesses())
          .containsEntry("" + phases, each.made[phases]);
      IntStream.rangeClosed(1, phases).forEach(each::isEven);
    }
  }

  @Test
  void aShortPhaseAtTheVeryEndIsWhole() throws IOException {
    run.access(1, 30 * BUDGET + 777, 1);
    run.access(2, 500, 1);
    run.sampler.finish();

    assertThat(run.trace).filteredOn(access -> access.phase() == 2).hasSize(500);
  }

  @Test
  void eachOfManyPhasesIsRepresented() throws IOException {
    for (int phase = 0; phase < 300; phase++) {
      run.access(phase, 3000, 1);
    }
    run.sampler.finish();

    assertThat(run.mostHeld).isLessThanOrEqualTo(BUDGET);
    assertThat(run.trace.stream().map(Kept::phase).distinct()).hasSize(300);
  }

  @Test
  void phasesThatTakeTurnsDoNotBreakTheWindows() throws IOException {
    for (int i = 0; i < 3 * BUDGET; i++) {
      run.access(0, 1, 1);
      run.access(1, 3, 1);
      run.access(2, 5, 1);
    }
    run.sampler.finish();

    assertThat(run.windows()).isBetween(8L, 80L);
    IntStream.range(0, 3).forEach(run::isEven);
  }
}
