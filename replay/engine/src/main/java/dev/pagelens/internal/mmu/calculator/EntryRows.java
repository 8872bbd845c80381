package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.input.table.ColumnName;
import dev.pagelens.internal.input.table.Row;
import dev.pagelens.internal.input.table.Table;
import dev.pagelens.internal.mmu.calculator.WalkedEntry.State;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the entries in a page table's text. One line holds frames from page 0 on, or entries like
 * {@code page:frame:rights}. Several lines are a {@link Table} with one entry in each row.
 */
final class EntryRows {
  static final String FORMS =
      "write FRAME, PAGE:FRAME or PAGE:FRAME:RIGHTS, with - for a page that is not in memory";

  /** One entry, and the columns of its row; -1 for one that it lacks. */
  record Entry(Row row, int pageColumn, int frameColumn, int rightsColumn, State state) {}

  private enum Heading implements ColumnName {
    PAGE("page, virtual page, logical page, virtual, vpn, index, entry"),
    FRAME(
        "frame, page frame, physical page frame, physical page, physical frame, physical, pfn, ppn"),
    RIGHTS("rights, protection, prot, permissions, access rights"),
    PRESENT("present, present absent, resident, in memory"),
    VALID("valid, valid invalid, v"),
    /** These change no translation. */
    UNUSED("referenced, reference, accessed, used, use, modified, modify, dirty, r, m, last use");

    private final String headings;

    Heading(String headings) {
      this.headings = headings;
    }

    @Override
    public String headings() {
      return headings;
    }
  }

  private static final Pattern CONTENT = Pattern.compile("(?m)^\\h*+[^#\\s].*");
  private static final Pattern ARROW = Pattern.compile("\\h*+(?::|->|=|→)\\h*");

  /** An entry on a line of entries. A comma with none before it stands for an empty one. */
  private static final Pattern ENTRY =
      Pattern.compile("\\h*+([^\\h,;]++|(?=[,;]\\h*+[^\\h,;]))\\h*+[,;]?");

  private final Consumer<Entry> entries;
  private int firstSize;

  private EntryRows(Consumer<Entry> entries) {
    this.entries = entries;
  }

  static void read(String name, String text, Consumer<Entry> entries) {
    Matcher content = CONTENT.matcher(text);
    if (!content.find()) {
      return;
    }
    String first = content.group();
    if (content.find()) {
      new EntryRows(entries).readTable(Table.read(name, text, List.of(Heading.values())));
    } else {
      new EntryRows(entries).readLine(name, first);
    }
  }

  private void readLine(String name, String line) {
    String plain = line.split("#(?![A-Z])", 2)[0].replaceAll("[\"\\[\\]{}|]", " ");
    Matcher entry = ENTRY.matcher(ARROW.matcher(plain).replaceAll(":"));
    while (entry.find()) {
      addInUsualOrder(new Row(name, 0, entry.group(1), List.of(entry.group(1).split(":", -1))));
    }
  }

  private void readTable(Table table) {
    boolean headed = !table.headings().isEmpty();
    if (headed && table.column(Heading.FRAME) < 0) {
      throw table.refusal("no column is headed frame; name it so, or put # before a title");
    }
    for (int i = 0; i < table.headings().size(); i++) {
      if (table.headings().get(i).matches("(?i)[wx]|r/?w|write|writable|execute|read.?only")) {
        throw table.refusal(
            "rights must stand in one column; head it rights, and write them like r-x");
      }
    }
    if (!headed
        && !table.title().isEmpty()
        && table.width() > 1
        && table.title().matches("(?i).*(frame|valid|present|pfn|ppn).*")) {
      throw table.refusal(
          "its heading does not fit its rows; put commas between the columns, or # before a title");
    }
    for (Row row : table) {
      if (headed) {
        int frame = table.column(Heading.FRAME);
        State state = state(row, frame, table.column(Heading.VALID), table.column(Heading.PRESENT));
        entries.accept(
            new Entry(row, table.column(Heading.PAGE), frame, table.column(Heading.RIGHTS), state));
      } else {
        addInUsualOrder(row);
      }
    }
  }

  private void addInUsualOrder(Row row) {
    firstSize = firstSize == 0 ? row.size() : firstSize;
    if (row.size() > 3 || (firstSize > 1) != (row.size() > 1)) {
      throw row.refusal("cannot read the entry " + row.quoted() + "; " + FORMS + ", and all alike");
    }
    int frame = row.size() > 1 ? 1 : 0;
    if (row.text(frame).isEmpty()) {
      throw row.refusal("an entry is empty; " + FORMS);
    }
    entries.accept(new Entry(row, frame - 1, frame, 2, state(row, frame, -1, -1)));
  }

  private static State state(Row row, int frame, int valid, int present) {
    String cell = row.text(frame);
    boolean noFrame = row.isDash(frame) || cell.equalsIgnoreCase("x");
    boolean legal = valid < 0 || row.bit(valid);
    if (cell.equalsIgnoreCase("i")
        || cell.equalsIgnoreCase("invalid")
        || (!legal && present >= 0)) {
      return State.INVALID;
    }
    if (!legal && !noFrame) {
      // Books disagree on whether a lone valid bit means "legal" or "in memory".
      throw row.refusal(
          "a page that is not valid could be a page fault or a segmentation fault; name the"
              + " column present for the first, or put i for the frame for the second");
    }
    return (present >= 0 && !row.bit(present)) || noFrame ? State.ABSENT : State.PRESENT;
  }
}
