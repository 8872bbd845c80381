package dev.pagelens.internal.mmu.table;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.List;

/**
 * How an address divides into table indexes and an offset, as in 10+10+12.
 *
 * @param levels the bits of each index, from the top
 */
public record AddressSplit(List<Integer> levels, int offsetBits) {
  private static final int MOST_OFFSET_BITS = 40;

  /** Reads the bits of each level and, last, of the offset; {@code place} starts a refusal. */
  public static AddressSplit parse(String place, String text) {
    List<Integer> bits = new ArrayList<>();
    for (String part : text.split("[+,|/]", -1)) {
      bits.add((int) Amounts.parseCount(place + " " + text, part, 1, Long.SIZE - 1));
    }
    if (bits.size() < 2) {
      throw new BadInputException(
          place
              + " "
              + text
              + ": give the bits of each level and then of the offset, as in 10+10+12");
    }
    AddressSplit split =
        new AddressSplit(List.copyOf(bits.subList(0, bits.size() - 1)), bits.get(bits.size() - 1));
    if (split.addressBits() > Long.SIZE || split.offsetBits > MOST_OFFSET_BITS) {
      throw new BadInputException(
          place
              + " "
              + text
              + ": that is "
              + split.addressBits()
              + " bits with an offset of "
              + split.offsetBits
              + "; an address has 64 at most, and its offset 40");
    }
    return split;
  }

  public int addressBits() {
    int bits = offsetBits;
    for (int level : levels) {
      bits += level;
    }
    return bits;
  }

  public long pageSize() {
    return 1L << offsetBits;
  }

  /**
   * Refuses a page size or address width that the user also gave, if it differs; 0 is not given.
   */
  public void requireAgreement(long pageSize, int addressBits) {
    if (pageSize != 0 && pageSize != pageSize()) {
      throw new BadInputException(
          "the split "
              + this
              + " ends in the offset, so it means pages of "
              + Amounts.bytes(pageSize())
              + ", but the page size is "
              + Amounts.bytes(pageSize)
              + "; end the split in the offset's bits");
    }
    if (addressBits != 0 && addressBits != addressBits()) {
      throw new BadInputException(
          "the split "
              + this
              + " adds up to "
              + addressBits()
              + " bits, but an address has "
              + addressBits
              + "; make them agree, counting the offset");
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int level : levels) {
      text.append(level).append('+');
    }
    return text.append(offsetBits).toString();
  }
}
