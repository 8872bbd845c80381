package dev.pagelens.internal.input.format.line;

/**
 * Pin's pinatrace tool: the instruction's address, R or W, and the data's address. One version of
 * the tool adds the size and the value.
 */
public final class Pinatrace extends LineFormat {
  public Pinatrace() {
    super("pinatrace", "a pinatrace log", "0x4005b6: W 0x7fffc7177908");
  }

  @Override
  boolean parse(LineFields line, Row row) {
    if (!line.hex()) {
      return false;
    }
    boolean instruction = line.markedHex || (line.value >>> 20 != 0 && line.colonAfterNumber());
    if (!instruction || !line.operation()) {
      return false;
    }
    row.op = line.op;
    row.size = 0;
    if (!line.address() || !line.markedHex) {
      // printf's %p writes address 0 as (nil), and prefetches do reach it.
      row.address = 0;
      line.addressEnd = line.addressStart;
      return line.word("nil");
    }
    row.address = line.value;
    if (line.ended()) {
      return true;
    }
    boolean sized = line.decimal() && !line.markedHex;
    row.size = line.value;
    return sized;
  }
}
