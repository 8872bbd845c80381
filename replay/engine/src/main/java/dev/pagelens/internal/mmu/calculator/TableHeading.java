package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that a table's heading names, which put each row in the order of an entry. */
final class TableHeading {
  private enum Column {
    PAGE("virtual page|logical page|page|virtual|vpn|index|entry"),
    FRAME("(physical )?page frame|physical page|physical frame|frame|pfn|ppn|physical"),
    RIGHTS("rights|protection|permissions"),
    PRESENT("present/absent|present|resident|in memory"),
    VALID("valid[-/]invalid|valid"),
    /** These change no translation. */
    UNUSED("referenced|reference|accessed|used|use|modified|modify|dirty|r|m");

    private final Pattern name;

    Column(String names) {
      name = Pattern.compile("(" + names + ")( number| no| bit)?(\\W+|$)");
    }
  }

  /** That of a table without a heading. */
  static final TableHeading USUAL =
      new TableHeading(List.of(Column.PAGE, Column.FRAME, Column.RIGHTS));

  private static final Set<String> YES = Set.of("1", "yes", "y", "true", "v");
  private static final Set<String> NO = Set.of("0", "no", "n", "false", "i");

  private final List<Column> columns;

  private TableHeading(List<Column> columns) {
    this.columns = columns;
  }

  /** Reads a line in lower case; null unless it names a frame column and only known others. */
  static @Nullable TableHeading of(String line) {
    List<Column> columns = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int before = at;
      for (Column column : Column.values()) {
        Matcher name = column.name.matcher(line).region(at, line.length());
        if ((column == Column.UNUSED || !columns.contains(column)) && name.lookingAt()) {
          columns.add(column);
          at = name.end();
          break;
        }
      }
      if (at == before) {
        return null;
      }
    }
    if (!columns.contains(Column.FRAME)) {
      return null;
    }
    // "Page frame" may be one column or two, and rows in the usual order tell which themselves.
    boolean usual = columns.size() == 1 || columns.equals(USUAL.columns.subList(0, 2));
    return usual || columns.equals(USUAL.columns) ? USUAL : new TableHeading(columns);
  }

  /** A row's cells as frame, as page and frame, or as page, frame and rights. */
  String[] entry(String place, String[] cells, int row) {
    if (columns.equals(USUAL.columns)) {
      return cells;
    }
    if (cells.length != columns.size()) {
      throw new BadInputException(
          place
              + ": the heading names "
              + columns.size()
              + " columns, but this row fills "
              + cells.length
              + "; put - in each empty cell");
    }
    String page = cell(cells, Column.PAGE, "0x" + Integer.toHexString(row));
    return new String[] {page, frame(place, cells), cell(cells, Column.RIGHTS, "rwx")};
  }

  private String frame(String place, String[] cells) {
    String frame = cell(cells, Column.FRAME, "");
    if (isSet(place, cells, Column.VALID)) {
      return isSet(place, cells, Column.PRESENT) ? frame : "-";
    }
    if (columns.contains(Column.PRESENT) || ListedTable.INVALID.contains(frame)) {
      return "i";
    }
    // Books disagree on whether a lone valid bit means "legal" or "in memory".
    throw new BadInputException(
        place
            + ": a page that is not valid could be a page fault or a segmentation fault; name the"
            + " column present for the first, or put i for the frame for the second");
  }

  private boolean isSet(String place, String[] cells, Column column) {
    String bit = cell(cells, column, "1");
    if (!YES.contains(bit) && !NO.contains(bit)) {
      throw new BadInputException(place + ": '" + bit + "' is not a bit; write 1 or 0");
    }
    return YES.contains(bit);
  }

  private String cell(String[] cells, Column column, String otherwise) {
    return columns.contains(column) ? cells[columns.indexOf(column)] : otherwise;
  }
}
