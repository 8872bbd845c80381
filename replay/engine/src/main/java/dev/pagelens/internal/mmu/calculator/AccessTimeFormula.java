package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.mmu.Latencies;
import java.util.ArrayList;
import java.util.List;

/**
 * The textbook formula for effective access time, as a sum of terms. Every access asks the TLB; one
 * that misses walks the table; then it either gets its data or faults.
 *
 * @param parallelLookup the walk starts with the TLB look-up, so that a miss does not pay for both
 * @param levels entries read by one walk; 0 leaves translation out
 * @param dirtyRate the share of faults whose victim must be written back
 */
public record AccessTimeFormula(
    Latencies latencies,
    double tlbNanos,
    double tlbHitRate,
    boolean parallelLookup,
    int levels,
    List<CacheLevel> caches,
    double faultRate,
    double dirtyRate,
    AverageInstruction instruction) {

  /** A cache's look-up time, and the share of the accesses that reach it that it serves. */
  public record CacheLevel(double nanos, double hitRate) {}

  /** Something that happens {@code times} times, in a share of all accesses. */
  public record Term(String name, double share, int times, double nanosEach) {
    public double nanos() {
      return share * times * nanosEach;
    }
  }

  /** The terms that take any time. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    terms.add(new Term("TLB look-up", parallelLookup ? tlbHitRate : 1, 1, tlbNanos));
    terms.add(new Term("Page-table walk", 1 - tlbHitRate, levels, latencies.walk()));
    double reaching = 1 - faultRate;
    for (int level = 0; level < caches.size(); level++) {
      terms.add(new Term("L" + (level + 1) + " look-up", reaching, 1, caches.get(level).nanos));
      reaching *= 1 - caches.get(level).hitRate;
    }
    terms.add(new Term("Memory access", reaching, 1, latencies.memory()));
    terms.add(new Term("Page fault", faultRate, 1, latencies.fault()));
    terms.add(new Term("Swap-out", faultRate * dirtyRate, 1, latencies.swapOut()));
    terms.add(new Term("Swap-in", faultRate, 1, latencies.swapIn()));
    terms.add(new Term("Restart", faultRate, 1, latencies.restart()));
    terms.removeIf(term -> term.times * term.nanosEach == 0);
    return terms;
  }

  public double nanos() {
    return terms().stream().mapToDouble(Term::nanos).sum();
  }

  /** The time of a whole instruction. */
  public double instructionNanos() {
    return instruction.nanos(nanos());
  }

  /** The same machine with other rates. */
  public AccessTimeFormula withRates(double newTlbHitRate, double newFaultRate) {
    return new AccessTimeFormula(
        latencies,
        tlbNanos,
        newTlbHitRate,
        parallelLookup,
        levels,
        caches,
        newFaultRate,
        dirtyRate,
        instruction);
  }
}
