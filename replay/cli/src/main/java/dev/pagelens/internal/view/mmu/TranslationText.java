package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.calculator.TableSizes;
import dev.pagelens.internal.mmu.calculator.Translation;
import dev.pagelens.internal.mmu.calculator.WalkedEntry;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.view.Terminal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The working of {@code translate}, as a student would write it down. */
public final class TranslationText {
  private final Terminal terminal;
  private final TableSizes sizes;
  private final TableSpec spec;

  public TranslationText(Terminal terminal, TableSizes sizes) {
    this.terminal = terminal;
    this.sizes = sizes;
    spec = sizes.spec();
  }

  public void print(List<Translation> translations) {
    fact(
        "Page size",
        Amounts.bytes(spec.pageSize())
            + (sizes.binary()
                ? ", so the offset has " + Amounts.count(sizes.offsetBits(), "bit")
                : ""));
    if (sizes.widthKnown()) {
      String pageBits =
          sizes.binary() ? ", " + sizes.pageBits() + " of them for the page number" : "";
      fact(
          "Virtual",
          Amounts.count(spec.addressBits(), "bit")
              + pageBits
              + ": "
              + count(spec.pages())
              + " pages");
    }
    if (sizes.frames() > 0) {
      fact(
          "Physical",
          Amounts.count(sizes.physicalAddressBits(), "bit")
              + ": "
              + Amounts.count(sizes.frames(), "frame")
              + ", "
              + MachineWords.bytes(sizes.memoryBytes()));
    }
    if (translations.isEmpty()) {
      tableSizes();
    }
    for (Translation translation : translations) {
      terminal.line();
      print(translation);
    }
  }

  private void tableSizes() {
    String entries = " entries of " + Amounts.bytes(spec.entryBytes()) + " = ";
    if (sizes.widthKnown()) {
      fact(
          "Linear",
          "a table has "
              + count(spec.pages())
              + entries
              + MachineWords.bytes(sizes.linearTableBytes()));
    }
    for (int level = 0; spec.levels().size() > 1 && level < spec.levels().size(); level++) {
      BigInteger count = BigInteger.ONE.shiftLeft(spec.levels().get(level));
      fact(
          "Level " + (level + 1),
          "a table has " + count(count) + entries + MachineWords.bytes(spec.tableBytes(level)));
    }
    if (sizes.widthKnown()
        && sizes.binary()
        && spec.levels().size() == 1
        && spec.pageSize() >= 2L * spec.entryBytes()) {
      AddressSplit split = sizes.splitIntoPages();
      if (split.levels().size() > 1) {
        fact(
            "Multi-level",
            "tables that fit a page each take "
                + split.levels().size()
                + " levels ("
                + split
                + " bits)");
      }
    }
    if (sizes.frames() > 0) {
      fact(
          "Inverted",
          "the table has "
              + Amounts.count(sizes.frames())
              + entries
              + MachineWords.bytes(sizes.invertedTableBytes()));
    }
  }

  private void print(Translation one) {
    String verb =
        one.right() == PageTableEntry.WRITE
            ? "Write to "
            : one.right() == PageTableEntry.EXECUTE ? "Fetch from " : "Address ";
    terminal.line(verb + StepText.both(one.address()));
    if (sizes.binary() && sizes.offsetBits() > 0) {
      fact("  Bits", bits(one));
    }
    fact(
        "  Page",
        Numerals.decimal(one.address()) + " / " + spec.pageSize() + " = " + number(one.page()));
    fact(
        "  Offset",
        Numerals.decimal(one.address()) + " mod " + spec.pageSize() + " = " + number(one.offset()));
    if (one.indexes().size() > 1) {
      fact(
          "  Indexes",
          String.join(", ", one.indexes().stream().map(TranslationText::number).toList()));
    }
    for (int level = 0; level < one.probes().size(); level++) {
      String label = one.indexes().size() > 1 ? "  Level " + (level + 1) : "  Table";
      fact(label, entry(one.probes().get(level), level + 1 == one.indexes().size()));
    }
    Long physical = one.physicalAddress();
    Long frame = one.frame();
    if (physical != null && frame != null) {
      fact(
          "  Physical",
          Numerals.decimal(frame)
              + " x "
              + spec.pageSize()
              + " + "
              + one.offset()
              + " = "
              + StepText.both(physical));
    } else if (one.outcome() != Translation.Outcome.SPLIT) {
      fact("  Result", StepDocument.word(one.outcome()).replace('-', ' '));
    }
    Integer value = one.value();
    if (value != null) {
      fact("  Value", StepText.both(value));
    }
  }

  private String bits(Translation one) {
    List<String> fields = new ArrayList<>();
    for (int level = 0; level < one.indexes().size(); level++) {
      long index = one.indexes().get(level);
      fields.add(
          Numerals.binary(
              index,
              sizes.widthKnown() ? spec.levels().get(level) : Math.max(1, Numerals.width(index))));
    }
    fields.add(Numerals.binary(one.offset(), sizes.offsetBits()));
    return String.join(" | ", fields);
  }

  private static String entry(WalkedEntry probe, boolean last) {
    Long at = probe.at();
    Long raw = probe.raw();
    Long frame = probe.frame();
    String content =
        switch (probe.state()) {
          case PRESENT ->
              frame == null
                  ? "leads to a table"
                  : (last ? "frame " : "the next table is in frame ") + number(frame);
          case ABSENT -> "not in memory";
          case INVALID -> "not valid";
          case MISSING -> "not in the table";
        };
    return "entry "
        + Numerals.decimal(probe.index())
        + (at == null ? "" : ", at " + Numerals.hex(at) + ",")
        + (raw == null ? "" : " is " + Numerals.hex(raw))
        + ": "
        + (raw != null && frame != null ? "valid, " : "")
        + content
        + (probe.rights() == PageTableEntry.ALL_RIGHTS
            ? ""
            : ", rights " + PageTableEntry.rights(probe.rights()));
  }

  /** In hexadecimal too, where that differs. */
  private static String number(long value) {
    return value >= 0 && value < 10 ? Long.toString(value) : StepText.both(value);
  }

  private static String count(BigInteger count) {
    return count.bitLength() < Long.SIZE ? Amounts.count(count.longValue()) : count.toString();
  }

  private void fact(String label, String text) {
    MmuText.fact(terminal, label, text);
  }
}
