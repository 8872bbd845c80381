package dev.pagelens.internal.probe;

import jdk.internal.vm.annotation.ForceInline;

/** Turns the bits of a reference into an address, with constants that the JIT folds. */
final class PointerDecoder {
  static final boolean PROVEN;
  private static final long BASE;
  private static final long MASK;
  private static final int SHIFT;
  private static final boolean COLOURED_LOW;

  static {
    PointerCalibration found = new PointerCalibration();
    PROVEN = found.proven;
    BASE = found.base;
    MASK = found.mask;
    SHIFT = found.shift;
    COLOURED_LOW = found.colouredLow;
  }

  private PointerDecoder() {}

  @ForceInline
  static long decode(long bits) {
    return COLOURED_LOW ? PointerCalibration.uncolour(bits) : BASE + ((bits & MASK) << SHIFT);
  }
}
