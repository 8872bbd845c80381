package dev.pagelens.internal.input.format.line;

/** Valgrind's Lackey with {@code --trace-mem=yes}: I, L, S or M, an address and a size. */
public final class Lackey extends LineFormat {
  public Lackey() {
    super("lackey", "a Valgrind Lackey trace", "L 04222cac,8");
  }

  @Override
  boolean parse(LineFields line, Row row) {
    if (!line.operation()) {
      // --trace-superblocks adds SB lines, and -v adds lines that start with --123--.
      row.op = LineFields.NO_OP;
      return line.word("sb") || line.word("--");
    }
    if (line.letter == 'r' || line.letter == 'w' || !line.address()) {
      return false;
    }
    row.op = line.op;
    row.address = line.value;
    // The number after "l 0x1fffff88" in a load/store trace is no size.
    boolean sized = !line.markedHex || line.commaAfterAddress();
    if (!sized || !line.decimal()) {
      return false;
    }
    row.size = line.value;
    return line.ended();
  }
}
