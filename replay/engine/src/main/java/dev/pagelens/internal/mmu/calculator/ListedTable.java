package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.table.Row;
import dev.pagelens.internal.mmu.calculator.WalkedEntry.State;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.text.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A page table that is given entry by entry, in any of the forms of {@link EntryRows}. */
public final class ListedTable implements GivenTable {
  private final TableSpec spec;
  private final int radix;
  private final int validBit;
  private final ListedEntries entries = new ListedEntries();

  /**
   * Reads the table.
   *
   * @param name the file or option, for refusals
   * @param validBit negative unless entries are given as their bits
   */
  public ListedTable(String name, String text, TableSpec spec, boolean hex, int validBit) {
    this.spec = spec;
    this.radix = hex ? 16 : 10;
    this.validBit = validBit;
    EntryRows.read(name, text, this::add);
    if (entries.isEmpty()) {
      throw new BadInputException(name + ": the table has no entries; " + EntryRows.FORMS);
    }
  }

  private void add(EntryRows.Entry entry) {
    Row row = entry.row();
    long page = entry.pageColumn() < 0 ? entries.size() : page(row, entry.pageColumn());
    if (Numerals.unsigned(page).compareTo(spec.pages()) >= 0) {
      throw row.refusal(
          "page "
              + Numerals.decimal(page)
              + " lies beyond the "
              + spec.pages()
              + " pages of the address space; check its size");
    }
    String letters = row.text(entry.rightsColumn()).toLowerCase(Locale.ROOT);
    boolean present = entry.state() == State.PRESENT;
    boolean stated = !letters.isEmpty() && (present || !row.isDash(entry.rightsColumn()));
    long rights = stated ? PageTableEntry.parseRights(letters) : PageTableEntry.ALL_RIGHTS;
    if (rights < 0) {
      throw row.badCell(entry.rightsColumn(), "rights such as r, rw or r-x");
    }
    if (!entries.add(page, entry.state(), present ? value(row, entry.frameColumn()) : 0, rights)) {
      throw row.refusal("page " + row.text(entry.pageColumn()) + " is listed twice; keep one");
    }
  }

  /** A page number, or its index at each level with slashes between them. */
  private long page(Row row, int column) {
    String[] indexes = row.text(column).split("/", -1);
    if (indexes.length == 1) {
      return row.number(column, radix);
    }
    long page = 0;
    for (int level = 0; level < indexes.length; level++) {
      Long index = Numerals.read(indexes[level], radix);
      if (index == null
          || indexes.length != spec.levels().size()
          || Numerals.width(index) > spec.levels().get(level)) {
        throw row.refusal(
            "the indexes "
                + row.text(column)
                + " do not fit the split "
                + spec.split()
                + "; correct them or the split");
      }
      page = page << spec.levels().get(level) | index;
    }
    return page;
  }

  /** The frame, or all the entry's bits. */
  private long value(Row row, int column) {
    long value = row.number(column, radix);
    String text = row.text(column);
    if (validBit >= 0 && Numerals.width(value) > validBit + 1) {
      throw row.refusal(
          "the entry "
              + text
              + " has bits above its valid bit, "
              + validBit
              + "; that must be its top bit");
    }
    if (validBit < 0
        && value >>> 28 == 8
        && text.length() == 10
        && text.regionMatches(true, 0, "0x", 0, 2)) {
      throw row.refusal(
          text + " looks like a whole entry; write it in decimal if it is a frame",
          Remedy.add("valid-bit", "31", ""));
    }
    return value;
  }

  @Override
  public boolean usesFrame(long frame) {
    for (int i = 0; i < entries.size(); i++) {
      Long held = leaf(i, 0).frame();
      if (held != null && held == frame) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<WalkedEntry> walk(long page) {
    List<WalkedEntry> probes = new ArrayList<>();
    int last = spec.levels().size() - 1;
    int below = spec.addressBits() - TableSpec.offsetBits(spec.pageSize());
    for (int level = 0; level < last; level++) {
      below -= spec.levels().get(level);
      boolean hasTable = entries.find(page, below) >= 0;
      probes.add(WalkedEntry.of(spec.index(page, level), hasTable ? State.PRESENT : State.MISSING));
      if (!hasTable) {
        return probes;
      }
    }
    int at = entries.find(page, 0);
    long index = spec.index(page, last);
    probes.add(at < 0 ? WalkedEntry.of(index, State.MISSING) : leaf(at, index));
    return probes;
  }

  private WalkedEntry leaf(int at, long index) {
    long rights = entries.rights(at);
    if (entries.state(at) != State.PRESENT) {
      return new WalkedEntry(index, null, null, entries.state(at), null, rights);
    }
    if (validBit < 0) {
      return new WalkedEntry(index, null, null, State.PRESENT, entries.value(at), rights);
    }
    WalkedEntry bits = WalkedEntry.decode(index, null, entries.value(at), validBit);
    return new WalkedEntry(index, null, bits.raw(), bits.state(), bits.frame(), rights);
  }
}
