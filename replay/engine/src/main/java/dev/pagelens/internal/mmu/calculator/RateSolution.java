package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Durations;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The formula run backwards: the worst rate at which the time of an instruction, which is by
 * default one access, meets a target.
 *
 * @param bestNanos the time with no faults, or with no TLB miss but the faults' own
 * @param atLimit the formula with the rate that was found
 * @param anyRate the target is met even at the worst rate there is
 */
public record RateSolution(
    Unknown unknown,
    double bestNanos,
    double targetNanos,
    AccessTimeFormula atLimit,
    boolean anyRate) {
  /** The rate that an exercise asks for. */
  public enum Unknown {
    FAULT_RATE,
    TLB_HIT_RATE
  }

  /** Solves for a target that is a function of the best time, as a slowdown is. */
  public static RateSolution of(
      AccessTimeFormula given, Unknown unknown, DoubleUnaryOperator target) {
    // The time is linear in either rate; 0 is the best case here and 1 the worst. Only an access
    // that misses the TLB can fault, which bounds each rate by the other.
    DoubleFunction<AccessTimeFormula> at =
        badness ->
            unknown == Unknown.FAULT_RATE
                ? given.withRates(given.tlbHitRate(), badness * (1 - given.tlbHitRate()))
                : given.withRates((1 - badness) * (1 - given.faultRate()), given.faultRate());
    double best = at.apply(0).instructionNanos();
    double worst = at.apply(1).instructionNanos();
    double wanted = target.applyAsDouble(best);
    if (worst < best) {
      throw new BadInputException(
          (unknown == Unknown.FAULT_RATE
                  ? "a page fault costs less than an access"
                  : "a TLB miss costs less than a hit")
              + " with these times, so there is no limit to find; check their units");
    }
    if (wanted < best * (1 - 1e-12)) {
      throw new BadInputException(
          "no rate gives "
              + Durations.nanos(wanted)
              + ", since the best case already takes "
              + Durations.nanos(best)
              + "; choose a longer target");
    }
    boolean any = wanted >= worst;
    return new RateSolution(
        unknown,
        best,
        wanted,
        at.apply(any ? 1 : Math.max(0, (wanted - best) / (worst - best))),
        any);
  }

  public double rate() {
    return unknown == Unknown.FAULT_RATE ? atLimit.faultRate() : atLimit.tlbHitRate();
  }
}
