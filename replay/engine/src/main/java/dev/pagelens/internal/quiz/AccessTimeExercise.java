package dev.pagelens.internal.quiz;

import dev.pagelens.internal.mmu.Latencies;
import dev.pagelens.internal.mmu.calculator.AccessTimeFormula;
import dev.pagelens.internal.mmu.calculator.AverageInstruction;
import java.util.List;
import java.util.Random;

/** A machine with a TLB, a page table and a disk, whose access times are to be worked out. */
public record AccessTimeExercise(AccessTimeFormula formula, int accessesPerFault) {
  public static AccessTimeExercise random(Random random) {
    int memory = ExerciseSeeds.oneOf(random, 40, 50, 60, 80, 100, 120, 150, 200);
    int tlb = ExerciseSeeds.oneOf(random, 1, 2, 5, 10, 20);
    int hitPercent = ExerciseSeeds.oneOf(random, 70, 75, 80, 85, 90, 95, 98);
    int levels = ExerciseSeeds.oneOf(random, 1, 2, 3, 4);
    double fault = 1e6 * ExerciseSeeds.oneOf(random, 2, 4, 5, 8, 10);
    int accesses = ExerciseSeeds.oneOf(random, 10_000, 20_000, 50_000, 100_000, 200_000);
    Latencies latencies = new Latencies(memory, memory, fault, 0, 0, 0);
    return new AccessTimeExercise(
        new AccessTimeFormula(
            latencies,
            tlb,
            hitPercent / 100.0,
            false,
            levels,
            List.of(),
            1.0 / accesses,
            1,
            AverageInstruction.ONE_ACCESS),
        accesses);
  }

  public double hitNanos() {
    return formula.withRates(1, 0).nanos();
  }

  public double missNanos() {
    return formula.withRates(0, 0).nanos();
  }

  /** The effective access time at this hit rate, if no access faults. */
  public double faultlessNanos(double hitRate) {
    return formula.withRates(hitRate, 0).nanos();
  }

  /** What faults add to the effective access time. */
  public double faultNanos() {
    return formula.faultRate() * formula.latencies().fault();
  }
}
