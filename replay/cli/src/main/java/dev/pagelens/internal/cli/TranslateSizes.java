package dev.pagelens.internal.cli;

import static dev.pagelens.internal.cli.Usage.require;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.HardwarePreset;
import dev.pagelens.internal.mmu.calculator.MemoryDump;
import dev.pagelens.internal.mmu.calculator.TableSizes;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.text.Amounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code translate} that give the sizes of pages, addresses and memory. */
final class TranslateSizes extends AddressOptions {
  @Option(names = "--page-size", paramLabel = "SIZE", description = "Bytes in a page. Default: 4K.")
  @Nullable String pageSize;

  @Option(
      names = "--pages",
      paramLabel = "N",
      description = "The address space, as a count of pages or a size such as 4G.")
  @Nullable String pages;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Physical memory, as a count of frames or a size.")
  @Nullable String frames;

  TableSizes sizes(@Nullable MemoryDump dump) {
    long given = pageSize == null ? 0 : Amounts.parseBytes("--page-size", pageSize);
    AddressSplit parsed = split(given);
    long size =
        parsed != null ? parsed.pageSize() : given != 0 ? given : ReferenceString.DEFAULT_PAGE_SIZE;
    int bits = parsed != null ? parsed.addressBits() : addressBits();
    if (pages != null) {
      long count = count("--pages", pages, size);
      require(
          Long.bitCount(count) == 1 && Long.bitCount(size) == 1,
          "--pages: addresses of whole bits need powers of two for the pages and their size; leave it out");
      int implied = TableSpec.offsetBits(count) + TableSpec.offsetBits(size);
      require(
          implied <= Long.SIZE,
          "--pages: that takes " + implied + " address bits, and 64 are the most");
      require(
          bits == 0 || bits == implied,
          "--pages means addresses of " + implied + " bits, not " + bits + "; make them agree");
      bits = implied;
    }
    int entryBytes = HardwarePreset.entryBytes(bits == 0 ? 32 : bits);
    if (dump != null) {
      if (parsed == null || size != dump.pageSize()) {
        throw new BadInputException(
            "a dump of pages of "
                + Amounts.bytes(dump.pageSize())
                + " needs the address's split, ending in the offset's bits; OSTEP's is --split 5+5+5");
      }
      // The lowest tables fill a page each, which gives the size of an entry.
      entryBytes =
          (int)
              Math.max(
                  1,
                  Math.min(Long.BYTES, size >>> parsed.levels().get(parsed.levels().size() - 1)));
    }
    entryBytes = entryBytes(entryBytes);
    TableSpec spec =
        parsed != null
            ? TableSpec.of(parsed, entryBytes)
            : TableSpec.of(
                TableKind.LINEAR, bits == 0 ? Long.SIZE : bits, size, Long.SIZE, entryBytes);
    return new TableSizes(spec, bits != 0, frames == null ? 0 : count("--frames", frames, size));
  }

  /** A count of pages, or a size that holds a whole number of them. */
  private static long count(String option, String text, long pageSize) {
    if (text.strip().chars().allMatch(Character::isDigit)) {
      return Amounts.parseCount(option, text, 1, Long.MAX_VALUE);
    }
    long bytes = Amounts.parseBytes(option, text);
    require(
        bytes % pageSize == 0,
        option + ": " + text + " is not a whole number of pages of " + Amounts.bytes(pageSize));
    return bytes / pageSize;
  }
}
