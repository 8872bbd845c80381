package dev.pagelens.internal.cli;

import static dev.pagelens.internal.cli.Usage.require;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.calculator.FreeFrameList;
import dev.pagelens.internal.mmu.calculator.GivenTable;
import dev.pagelens.internal.mmu.calculator.ListedTable;
import dev.pagelens.internal.mmu.calculator.MemoryDump;
import dev.pagelens.internal.mmu.calculator.TableSizes;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code translate} that give its tables and free frames. */
final class TranslateTables {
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
          "A page table, a segment table, or a dump of memory with a PDBR line; - for standard input.")
  @Nullable String file;

  @Option(
      names = "--valid-bit",
      paramLabel = "N",
      description =
          "Entries are raw bits: this one says valid, and those below it are the frame. In a dump: the top one.")
  @Nullable String validBit;

  @Option(
      names = "--free-frames",
      paramLabel = "LIST",
      description =
          "Frames for the page faults, in order, such as 9,15. A loaded page stays loaded.")
  @Nullable String freeFrames;

  @Option(
      names = "--segment-split",
      paramLabel = "BITS",
      description = "The bits of a segment's number and of its offset, such as 2+12.")
  @Nullable String segmentSplit;

  /** The page table in this text, or in the dump that it is; null without text. */
  @Nullable GivenTable pageTable(
      String name, @Nullable String text, @Nullable MemoryDump dump, TableSpec spec, boolean hex) {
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

  /** The free frames, checked against those that the page tables use, if there are tables. */
  FreeFrameList freeFrames(TableSizes sizes, @Nullable LongPredicate used, boolean hex) {
    if (freeFrames == null) {
      return new FreeFrameList(List.of());
    }
    if (used == null) {
      throw new BadInputException(
          "--free-frames has no effect without a page table; add --page-table or --file");
    }
    Set<Long> frames = new LinkedHashSet<>();
    for (String text : freeFrames.strip().split("[\\s,;]+", -1)) {
      long frame = Numerals.parse("--free-frames", text, hex);
      require(
          frames.add(frame) && !used.test(frame),
          "--free-frames: frame "
              + text
              + " is in the table or listed twice; take it off the list");
      require(
          sizes.holds(frame), "--free-frames: memory has no frame " + text + "; check --frames");
    }
    return new FreeFrameList(List.copyOf(frames));
  }
}
