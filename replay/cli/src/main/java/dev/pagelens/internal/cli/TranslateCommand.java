package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.TextFiles;
import dev.pagelens.internal.mmu.HardwarePreset;
import dev.pagelens.internal.mmu.calculator.GivenTable;
import dev.pagelens.internal.mmu.calculator.ListedTable;
import dev.pagelens.internal.mmu.calculator.MemoryDump;
import dev.pagelens.internal.mmu.calculator.TableSizes;
import dev.pagelens.internal.mmu.calculator.Translation;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.mmu.TranslationDocument;
import dev.pagelens.internal.view.mmu.TranslationText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "translate",
    description = "Split addresses, and walk a page table that you give.",
    footer = {
      "  pagelens translate 3085 42095 --page-size 1K",
      "  pagelens translate 20 4100 8300 --page-table \"2 1 6 0 4 3 - -\"",
      "  pagelens translate 0x403004:w --split 10+10+12 --page-table \"1/3:7:r\"",
      "  pagelens translate --split 5+5+5 --file homework.txt",
      "  pagelens translate --pages 64 --page-size 1K --frames 32"
    })
final class TranslateCommand implements Subcommand {
  @Parameters(
      paramLabel = "ADDRESS",
      description =
          "Virtual addresses, such as 4100, 0x1004 or 0b101. After one, :w makes it a write and :x a fetch.")
  List<String> addresses = new ArrayList<>();

  @Option(names = "--page-size", paramLabel = "SIZE", description = "Bytes in a page. Default: 4K.")
  @Nullable String pageSize;

  @Mixin final AddressOptions addressOptions = new AddressOptions();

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

  @Option(
      names = "--page-table",
      paramLabel = "ENTRIES",
      description =
          "Frames from page 0 on (\"5 6 - 2\"), or PAGE:FRAME[:RIGHTS] (\"0:5 3:2:r\"). - is not in memory, i is invalid.")
  @Nullable String entries;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description =
          "The table from a file, or - for standard input: one entry a line, or a dump of memory with a PDBR line.")
  @Nullable String file;

  @Option(
      names = "--valid-bit",
      paramLabel = "N",
      description =
          "Entries are raw bits: this one says valid, and those below it are the frame. In a dump: the top one.")
  @Nullable String validBit;

  @Option(names = "--hex", description = "Bare addresses and entries are hexadecimal.")
  boolean hex;

  @Mixin final FormatOptions formatOptions = new FormatOptions();

  @Override
  public int run(Terminal terminal) {
    FormatOptions.Format format = formatOptions.format();
    require(
        entries == null || file == null, "--page-table and --file both give the table; choose one");
    String text = file != null ? TextFiles.read(file, terminal.in()) : entries;
    String name = file != null ? file : "--page-table";
    MemoryDump dump =
        text != null && MemoryDump.recognises(text) ? new MemoryDump(name, text) : null;
    TableSizes sizes = sizes(dump);
    GivenTable table = table(name, text, dump, sizes.spec());
    List<Translation> translations = new ArrayList<>();
    for (String argument : addresses) {
      for (String address : argument.strip().split("[\\s;]+|,(?!\\d{3}\\b)\\s*", 0)) {
        translations.add(translate(address, sizes, table));
      }
    }
    for (long address : dump != null && addresses.isEmpty() ? dump.questions() : List.<Long>of()) {
      translations.add(Translation.of(address, PageTableEntry.READ, sizes.spec(), table));
    }
    require(
        !translations.isEmpty()
            || (table == null
                && format != FormatOptions.Format.CSV
                && (sizes.widthKnown() || frames != null)),
        "no address; give one or more, as in pagelens translate 3085 --page-size 1K");
    switch (format) {
      case JSON -> TranslationDocument.json(terminal.out(), sizes, translations);
      case CSV -> TranslationDocument.csv(terminal.out(), translations);
      case TEXT -> new TranslationText(terminal, sizes).print(translations);
    }
    return 0;
  }

  private TableSizes sizes(@Nullable MemoryDump dump) {
    long given = pageSize == null ? 0 : Amounts.parseBytes("--page-size", pageSize);
    AddressSplit split = addressOptions.split(given);
    long size =
        split != null ? split.pageSize() : given != 0 ? given : ReferenceString.DEFAULT_PAGE_SIZE;
    int bits = split != null ? split.addressBits() : addressOptions.addressBits();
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
      if (split == null || size != dump.pageSize()) {
        throw new BadInputException(
            "a dump of pages of "
                + Amounts.bytes(dump.pageSize())
                + " needs the address's split, ending in the offset's bits; OSTEP's is --split 5+5+5");
      }
      // The lowest tables fill a page each, which gives the size of an entry.
      entryBytes =
          (int)
              Math.max(
                  1, Math.min(Long.BYTES, size >>> split.levels().get(split.levels().size() - 1)));
    }
    entryBytes = addressOptions.entryBytes(entryBytes);
    TableSpec spec =
        split != null
            ? TableSpec.of(split, entryBytes)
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

  private @Nullable GivenTable table(
      String name, @Nullable String text, @Nullable MemoryDump dump, TableSpec spec) {
    require(
        text != null || validBit == null,
        "--valid-bit has no effect without a table; add --page-table or --file");
    int entryBits = dump == null ? Long.SIZE : spec.entryBytes() * Byte.SIZE;
    require(entryBits <= Long.SIZE, "--entry-size: an entry in a dump has 8 bytes at most");
    int bit =
        validBit == null ? -1 : (int) Amounts.parseCount("--valid-bit", validBit, 1, entryBits - 1);
    if (dump != null) {
      return dump.table(spec, bit < 0 ? entryBits - 1 : bit);
    }
    return text == null ? null : new ListedTable(name, text, spec, hex, bit);
  }

  private Translation translate(String text, TableSizes sizes, @Nullable GivenTable table) {
    String[] parts = text.toLowerCase(Locale.ROOT).split(":", 2);
    long right = parts.length == 1 ? PageTableEntry.READ : PageTableEntry.parseRights(parts[1]);
    require(Long.bitCount(right) == 1, "the address '" + text + "' may end only in :r, :w or :x");
    require(
        !text.contains(","),
        "'"
            + text
            + "' could be one address or several; leave out the commas, and put spaces between addresses");
    require(
        hex || !parts[0].matches("[0-9a-f]*[a-f][0-9a-f]*") || parts[0].matches("0b[01]+"),
        "the address '" + text + "' looks hexadecimal; write 0x before it, or add --hex");
    Translation translation =
        Translation.of(Numerals.parse("ADDRESS", parts[0], hex), right, sizes.spec(), table);
    Long frame = translation.frame();
    if (frame != null && sizes.frames() > 0 && Long.compareUnsigned(frame, sizes.frames()) >= 0) {
      throw new BadInputException(
          "the table puts page "
              + translation.page()
              + " in frame "
              + Numerals.decimal(frame)
              + ", but memory has "
              + Amounts.count(sizes.frames(), "frame")
              + "; check --frames");
    }
    return translation;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }
}
