package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.InputSample;
import org.jspecify.annotations.Nullable;

/** An address and R or W, in either order: {@code 0041f7a0 R} or {@code R 000012DC}. */
public final class ReadWrite extends LineFormat {
  public ReadWrite() {
    super("rw", "reads and writes", "0041f7a0 R");
  }

  @Override
  boolean parse(LineFields line, Row row) {
    return parseAccess(line, row) && parseEnd(line, row);
  }

  /** Takes an operation and an address, in either order. */
  static boolean parseAccess(LineFields line, Row row) {
    boolean found = line.operation() ? line.address() : line.address() && line.operation();
    row.op = line.op;
    row.address = line.value;
    return found;
  }

  /** Takes the end of the line, and one number before it if there is one. */
  static boolean parseEnd(LineFields line, Row row) {
    if (line.ended()) {
      return true;
    }
    boolean more = line.hex() && line.ended();
    row.hasMore |= more;
    return more;
  }

  @Override
  @Nullable Numbers numbers(Spellings addresses, InputSample sample) {
    if (sample.forced()) {
      return Numbers.HEX_ADDRESSES;
    }
    if (addresses.letters()) {
      return null;
    }
    if (addresses.hex()) {
      return Numbers.HEX_ADDRESSES;
    }
    if (addresses.small() || sample.addresses()) {
      return Numbers.decimal(sample);
    }
    throw sample.refusal(
        "numbers such as "
            + addresses.example()
            + " can be read in three ways; add --format rw for hexadecimal addresses,"
            + " --addresses for decimal addresses, or --format pages for page numbers");
  }
}
