package dev.pagelens.internal.input.format.rows;

import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.table.Row;
import dev.pagelens.internal.input.table.Separator;
import dev.pagelens.internal.input.table.Table;
import dev.pagelens.internal.text.Remedy;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides how a table is read: by the columns that the user names, by its heading, or as a known
 * layout. Any other table is refused, never guessed at.
 */
final class TableDetection {
  private static final int ROWS_SURVEYED = 1000;
  private static final int WIDEST_LAYOUT = 12;

  private final InputSample sample;
  private final Table table;
  private final List<Row> rows;
  private boolean ticks;

  TableDetection(InputSample sample) {
    this.sample = sample;
    this.table = Table.read(sample.source(), sample.bytes(), List.of(Role.values()));
    this.rows = firstRows(table);
  }

  private List<Row> firstRows(Table from) {
    List<Row> first = from.firstRows(ROWS_SURVEYED);
    ticks |= first.removeIf(TableDecoder::isTick);
    return first;
  }

  /** Null if the text is a list. The format is empty unless the user named a layout. */
  @Nullable InputReading reading(String format) throws IOException {
    boolean told = !sample.columns().isEmpty();
    ColumnPlan plan = new ColumnPlan(table, rows, sample.columns());
    if (told || (format.isEmpty() && plan.main() >= 0 && headingCounts(plan))) {
      if (plan.main() < 0) {
        throw table.refusal("no column is named as page or address; name one of them too");
      }
      if (!told
          && table.column(Role.STATE) >= 0
          && plan.profile(plan.main()).distinct() == rows.size()) {
        throw UncertainTable.refusal(table, rows);
      }
      return new TableReading(sample, table, plan, null, ticks);
    }
    if (sample.digits() && !sample.forced()) {
      return null;
    }
    Table spaced = table.withGaps();
    List<Row> cells = table.separator() == Separator.GAPS ? rows : firstRows(spaced);
    String shape = shape(cells);
    for (Layout layout : Layout.ALL) {
      if (format.isEmpty()
          ? layout.isCertain(shape)
          : layout.format().equals(format) && layout.isPossible(shape)) {
        InputReading reading = byLayout(layout, spaced, cells, !format.isEmpty());
        if (reading != null) {
          return reading;
        }
      }
    }
    if (!format.isEmpty()) {
      throw table.refusal("its rows are not in the format " + format, Remedy.leaveOut("format"));
    }
    boolean headed = !table.headings().isEmpty() && table.separator() != Separator.GAPS;
    if (sample.forced() || (headed && table.width() > 1) || !WrappedList.is(rows, table.width())) {
      throw UncertainTable.refusal(table, rows);
    }
    return null;
  }

  /** A lone "page" is as well the title of a list, and so are some words above a wrapped one. */
  private boolean headingCounts(ColumnPlan plan) {
    if (sample.forced() || table.separator() != Separator.GAPS) {
      return true;
    }
    boolean allKnown = true;
    for (int i = 0; i < table.width(); i++) {
      allKnown &= table.nameOf(i) != null;
    }
    if (table.width() == 1) {
      return plan.has(Role.ADDRESS) && plan.profile(0).holdsNumbers();
    }
    return allKnown || rows.size() < 2 || plan.has(Role.OP) || !WrappedList.is(rows, table.width());
  }

  /** The kinds of the columns that most rows have, as {@link Layout} matches them. */
  private static String shape(List<Row> rows) {
    StringBuilder shape = new StringBuilder();
    for (int column = 0; column <= WIDEST_LAYOUT; column++) {
      int filled = 0;
      for (Row row : rows) {
        filled += row.size() > column ? 1 : 0;
      }
      if (filled == 0 || 2 * filled < rows.size()) {
        break;
      }
      shape.append(new ColumnProfile(rows, column).kind());
    }
    boolean comma = shape.length() == 3 && rows.get(0).written().matches(".*\\w\\s+\\w+,\\d.*");
    return shape + (comma && shape.charAt(0) == 'l' ? "," : "");
  }

  /** Null if the cells do not bear the layout out after all. */
  private @Nullable InputReading byLayout(
      Layout layout, Table spaced, List<Row> cells, boolean named) {
    ColumnPlan plan = new ColumnPlan(spaced, cells, layout.columns());
    ColumnProfile main = plan.profile(plan.main());
    char kind = main.kind();
    boolean hex = kind == 'X' || kind == 'x' || (named && layout.format().equals("rw"));
    if (!named && !fits(layout, plan, cells)) {
      return null;
    }
    boolean label = layout.format().isEmpty();
    if (plan.has(Role.PAGE) && hex && !label) {
      String columns = layout.columns().replaceFirst("page=(\\d)", "address=$1:hex");
      plan = new ColumnPlan(spaced, cells, columns);
    } else if (kind == 'd' && plan.has(Role.PAGE) && !named && !label && !sample.addresses()) {
      String columns = layout.columns();
      throw spaced.refusal(
          "numbers such as " + main.example() + " can be read in three ways",
          Remedy.add(
              "columns",
              columns.replaceFirst("page=(\\d)", "address=$1:hex"),
              "for hexadecimal addresses"),
          Remedy.add("addresses", "", "for decimal addresses"),
          Remedy.add("columns", columns, "for page numbers"));
    }
    return new TableReading(sample, spaced, plan, layout, ticks);
  }

  private static boolean fits(Layout layout, ColumnPlan plan, List<Row> rows) {
    ColumnProfile main = plan.profile(plan.main());
    for (int i = plan.main() + 1;
        i < rows.get(0).size() && !layout.format().equals("pinatrace");
        i++) {
      ColumnProfile other = plan.profile(i);
      if ("Xx".indexOf(other.kind()) >= 0 && other.example().length() >= main.example().length()) {
        // Either column could hold the addresses.
        return false;
      }
    }
    if (plan.has(Role.PROCESS)) {
      // Otherwise the numbers may be a time, or an address and a size.
      ColumnProfile process = plan.profile(plan.column(Role.PROCESS));
      return !process.countsUp()
          && !main.likeSizes()
          && (process.holdsNumbers() || process.example().matches("(?i)p(id)?\\d+"));
    }
    if (layout.format().equals("dinero")) {
      long labels = rows.stream().filter(row -> Operations.ofDinero(row.text(0)) >= 0).count();
      return (main.bareHex() || main.hasHexMarks())
          && main.example().length() > 3
          && 10 * labels >= 9L * rows.size()
          && !plan.profile(0).countsUp();
    }
    // One row of words, such as "Page W", is no more than a list.
    return main.holdsNumbers() || (rows.size() > 1 && !main.holdsOperations());
  }
}
