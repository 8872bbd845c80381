package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.text.Amounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The shape of an address and of a table entry, for {@code mmu} and {@code translate} alike. */
class AddressOptions {
  private static final int LARGEST_ENTRY = 64;

  @Option(
      names = "--split",
      paramLabel = "BITS",
      description = "The bits of each table level and then of the offset, such as 10+10+12.")
  @Nullable String split;

  @Option(
      names = "--address-bits",
      paramLabel = "N",
      description = "The bits in a virtual address.")
  @Nullable String addressBits;

  @Option(
      names = "--entry-size",
      paramLabel = "BYTES",
      description = "The size of a page-table entry. Default: 4, or 8 above 32 address bits.")
  @Nullable String entrySize;

  /** The split, if one is given, checked against a page size that is 0 unless it is given too. */
  @Nullable AddressSplit split(long pageSize) {
    if (split == null) {
      return null;
    }
    AddressSplit parsed = AddressSplit.parse("--split", split);
    parsed.requireAgreement(pageSize, addressBits());
    return parsed;
  }

  /** 0 unless given. */
  int addressBits() {
    return addressBits == null
        ? 0
        : (int) Amounts.parseCount("--address-bits", addressBits, 1, Long.SIZE);
  }

  int entryBytes(int otherwise) {
    long bytes = entrySize == null ? otherwise : Amounts.parseBytes("--entry-size", entrySize);
    if (bytes > LARGEST_ENTRY) {
      throw new BadInputException(
          "--entry-size: " + entrySize + " is too large; give 1 to 64 bytes");
    }
    return (int) bytes;
  }
}
