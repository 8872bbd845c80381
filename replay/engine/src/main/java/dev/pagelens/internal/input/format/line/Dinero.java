package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.InputSample;
import org.jspecify.annotations.Nullable;

/** Dinero's din format: 0 for a read, 1 for a write or 2 for a fetch, then an address. */
public final class Dinero extends LineFormat {
  /** Dinero IV reads label 3, "miscellaneous", as a read; 4 and 5 are orders to its caches. */
  private static final int[] OPS = {
    LineFields.READ,
    LineFields.WRITE,
    LineFields.FETCH,
    LineFields.READ,
    LineFields.NO_OP,
    LineFields.NO_OP
  };

  public Dinero() {
    super("dinero", "a Dinero trace", "2 408ed4");
  }

  @Override
  boolean parse(LineFields line, Row row) {
    if (!line.decimal() || line.markedHex || line.value < 0 || line.value >= OPS.length) {
      return false;
    }
    row.op = OPS[(int) line.value];
    if (!line.address()) {
      return false;
    }
    row.address = line.value;
    return ReadWrite.parseEnd(line, row);
  }

  /** Without a sign of hexadecimal, the lines could as well be a list of pages. */
  @Override
  @Nullable Numbers numbers(Spellings addresses, InputSample sample) {
    return sample.forced() || (addresses.hex() && !addresses.small())
        ? Numbers.HEX_ADDRESSES
        : null;
  }
}
