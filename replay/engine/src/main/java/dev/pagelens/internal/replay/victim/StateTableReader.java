package dev.pagelens.internal.replay.victim;

import dev.pagelens.internal.input.table.Row;
import dev.pagelens.internal.input.table.Table;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a {@link StateTable}: a heading, then a row for each page. */
public final class StateTableReader {
  /** Far below what OPT can tell from "never". */
  private static final long LATEST = 1_000_000_000_000_000L;

  private static final Set<String> NEVER = Set.of("never", "inf", "infinity", "\u221e");

  private final Table table;
  private final NavigableMap<Long, ResidentPage> byFrame = new TreeMap<>();
  private final Set<String> names = new HashSet<>();
  private @Nullable ResidentPage hand;

  private StateTableReader(Table table) {
    this.table = table;
  }

  /** Reads the text; {@code source} is for refusals. */
  public static StateTable read(String source, String text) {
    Table table = Table.read(source, text, List.of(StateColumn.values()));
    Set<StateColumn> columns = EnumSet.allOf(StateColumn.class);
    columns.removeIf(column -> table.column(column) < 0);
    if (columns.isEmpty()) {
      throw table.refusal(
          "the columns have no known names; put a heading above them, such as: Page, Loaded, Last use, R, M");
    }
    StateTableReader reader = new StateTableReader(table);
    long number = 0;
    for (Row row : table) {
      if (!columns.contains(StateColumn.VALID) || reader.bit(row, StateColumn.VALID)) {
        reader.add(row, number);
      }
      number++;
    }
    if (reader.byFrame.isEmpty()) {
      throw table.refusal("no page is in memory; give a row for each page below the heading");
    }
    return new StateTable(
        List.copyOf(reader.byFrame.values()), columns, reader.hand, List.of(), null);
  }

  private void add(Row row, long number) {
    int frameColumn = table.column(StateColumn.FRAME);
    long frame = frameColumn < 0 ? number : row.number(frameColumn, 10);
    int pageColumn = table.column(StateColumn.PAGE);
    String written = pageColumn < 0 ? Long.toString(frame) : row.text(pageColumn);
    // A spreadsheet may write page 12 as 12.0.
    String name = written.replaceFirst("^> *", "").replaceFirst("(?<=\\d)\\.0$", "");
    if (name.isEmpty()) {
      throw row.badCell(pageColumn, "a page");
    }
    ResidentPage page =
        new ResidentPage(
            name,
            time(row, StateColumn.LOADED),
            time(row, StateColumn.LAST_USE),
            bit(row, StateColumn.R),
            bit(row, StateColumn.M),
            counter(row),
            nextUse(row));
    if (!names.add(name.toLowerCase(Locale.ROOT)) || byFrame.put(frame, page) != null) {
      throw row.refusal("this page or its frame is listed twice; keep one row");
    }
    if (byFrame.size() > StateTable.MOST) {
      throw row.refusal("a table may have 256 pages; for more, replay a trace");
    }
    int mark = table.column(StateColumn.HAND);
    if (written.startsWith(">")
        || !(row.isDash(mark) || Boolean.FALSE.equals(Row.bitOf(row.text(mark))))) {
      if (hand != null) {
        throw row.refusal("the hand is marked twice; keep one mark");
      }
      hand = page;
    }
  }

  private boolean bit(Row row, StateColumn name) {
    return table.column(name) >= 0 && row.bit(table.column(name));
  }

  private long time(Row row, StateColumn name) {
    int column = table.column(name);
    long time = column < 0 ? 0 : row.number(column, 10);
    if (time < 0 || time > LATEST) {
      throw row.badCell(column, "a time of up to 15 digits");
    }
    return time;
  }

  private long nextUse(Row row) {
    int column = table.column(StateColumn.NEXT_USE);
    boolean never = row.isDash(column) || NEVER.contains(row.text(column).toLowerCase(Locale.ROOT));
    return never ? ResidentPage.NEVER : time(row, StateColumn.NEXT_USE);
  }

  private String counter(Row row) {
    int column = table.column(StateColumn.COUNTER);
    if (column >= 0 && !row.text(column).matches("\\d{1,32}")) {
      throw row.badCell(column, "a counter of up to 32 digits");
    }
    return row.text(column);
  }
}
