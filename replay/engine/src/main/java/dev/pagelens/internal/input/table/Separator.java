package dev.pagelens.internal.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import dev.pagelens.internal.input.format.TextBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between the cells of a row. */
public enum Separator {
  COMMA(","),
  SEMICOLON(";"),
  TAB("\t"),
  BAR("\\|"),

  /** Any run of spaces and punctuation, as in {@code L 04222cac,8}. No cell can be empty. */
  GAPS(" ");

  /** The ASCII characters of a gap. */
  public static final String GAP_CHARACTERS = " \t,;:|=\"()[]\f\u001A";

  private final String pattern;

  Separator(String pattern) {
    this.pattern = pattern;
  }

  /** A row's cells, without the empty ones at its end; null if its quotes do not fit. */
  @Nullable List<String> cells(String row) {
    String[] fields =
        this == GAPS
            ? atGaps(row)
            : row.indexOf('"') < 0 ? row.split(pattern, -1) : Quotes.split(row, this);
    if (fields == null) {
      return null;
    }
    List<String> cells = new ArrayList<>(fields.length);
    for (String field : fields) {
      cells.add(tidy(field));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    // Markdown draws a bar before the first cell too.
    return this == BAR && cells.indexOf("") == 0 ? cells.subList(1, cells.size()) : cells;
  }

  /** As {@link #cells}, but quotes that do not fit count as characters. */
  List<String> split(String row) {
    List<String> cells = cells(row);
    return cells == null ? List.of(row.split(pattern, -1)) : cells;
  }

  private static String[] atGaps(String row) {
    String text = row.replace("->", "  ") + " ";
    List<String> cells = new ArrayList<>();
    boolean comment = false;
    for (int at = 0, start = 0; at < text.length() && !comment; at++) {
      char c = text.charAt(at);
      comment = c == '#' ? !TextBuffer.spreadsheetErrorAt(text, at) : text.startsWith("//", at);
      if (comment || (GAP_CHARACTERS + "，；：、“”→").indexOf(c) >= 0 || TextBuffer.blank(c)) {
        if (at > start) {
          cells.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return cells.toArray(new String[0]);
  }

  /** A cell without its padding and single quotes. */
  private static String tidy(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && TextBuffer.blank(cell.charAt(from))) {
      from++;
    }
    while (from < to && TextBuffer.blank(cell.charAt(to - 1))) {
      to--;
    }
    if (to - from > 1 && "'‘".indexOf(cell.charAt(from)) >= 0) {
      boolean closed = "'’".indexOf(cell.charAt(to - 1)) >= 0;
      // A lone apostrophe keeps a spreadsheet from running the cell, or from rounding a number.
      from += closed || "=+-@0123456789".indexOf(cell.charAt(from + 1)) >= 0 ? 1 : 0;
      to -= closed ? 1 : 0;
    }
    return cell.substring(from, to);
  }

  /** A class of its own, so that FastCSV is loaded only for a row with quotes. */
  private static final class Quotes {
    static String @Nullable [] split(String row, Separator separator) {
      try {
        return CsvReader.builder()
            .fieldSeparator(separator.pattern.replace("\\", ""))
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .ofSingleCsvRecord(StringArrayHandler.of(), row);
      } catch (CsvParseException e) {
        return null;
      }
    }
  }
}
