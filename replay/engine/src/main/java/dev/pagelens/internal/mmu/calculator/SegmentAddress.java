package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.text.Numerals;

/**
 * A logical address.
 *
 * @param segment its number or name, as the user wrote it
 * @param right the one that the access needs, as in a {@link PageTableEntry}
 * @param offsetBits the width of an offset; 0 if that is not known
 */
public record SegmentAddress(String segment, long offset, long right, int offsetBits) {
  /** An address whose top bits choose the segment. The split has those bits and the offset's. */
  public static SegmentAddress of(long address, long right, AddressSplit split) {
    if (Numerals.width(address) > split.addressBits()) {
      throw new BadInputException(
          "the address "
              + Numerals.decimal(address)
              + " has more bits than the split "
              + split
              + "; check them both");
    }
    long segment = address >>> split.offsetBits();
    // With a prefix, the number means the same to a decimal and to a hexadecimal table.
    String name = segment < 10 ? Long.toString(segment) : Numerals.hex(segment);
    return new SegmentAddress(name, address & (split.pageSize() - 1), right, split.offsetBits());
  }

  @Override
  public String toString() {
    return segment + ":" + Numerals.decimal(offset);
  }
}
