package dev.pagelens.internal.mmu.calculator;

/**
 * An average instruction, for exercises that ask for the time of one.
 *
 * @param ownNanos its time apart from memory accesses
 * @param accesses the memory accesses that it makes, its own fetch included
 */
public record AverageInstruction(double ownNanos, double accesses) {
  /** Makes the time of an instruction equal to that of an access. */
  public static final AverageInstruction ONE_ACCESS = new AverageInstruction(0, 1);

  public double nanos(double accessNanos) {
    return ownNanos + accesses * accessNanos;
  }
}
