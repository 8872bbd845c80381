package dev.pagelens.internal.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import dev.pagelens.internal.input.format.TextBuffer;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Splits rows with FastCSV. It is handed one line at a time, so it takes a further line only for a
 * cell in quotes, and the caller can deal with the lines between rows.
 */
final class DelimitedRows extends Reader {
  private final TextBuffer text;
  private final char delimiter;
  private final Iterator<String[]> quotedRows;

  /** Allowing spaces around quotes takes a slower parser, which most rows can do without. */
  private final Iterator<String[]> plainRows;

  private String line = "";
  private int given;

  DelimitedRows(TextBuffer text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
    this.quotedRows = settings(delimiter).build(StringArrayHandler.of(), this).iterator();
    this.plainRows =
        settings(delimiter)
            .trimWhitespacesAroundQuotes(false)
            .build(StringArrayHandler.of(), this)
            .iterator();
  }

  private static CsvReader.CsvReaderBuilder settings(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .trimWhitespacesAroundQuotes(true)
        .allowUnclosedQuote(false)
        .maxBufferSize(TextBuffer.LONGEST_LINE)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  /** The cells of a line that stands alone; the line itself if its quotes do not fit. */
  static List<String> split(String line, char delimiter) {
    if (line.indexOf(delimiter) < 0 && line.indexOf('"') < 0) {
      return List.of(Separator.tidy(line));
    }
    try {
      return tidy(
          settings(delimiter)
              .allowUnclosedQuote(true)
              .ofSingleCsvRecord(StringArrayHandler.of(), line),
          delimiter);
    } catch (CsvParseException e) {
      return List.of(line);
    }
  }

  /** The cells of the row that starts with this line, which the text has passed. */
  List<String> next(String first) throws IOException {
    long start = text.line - 1;
    line = first + "\n";
    given = 0;
    try {
      return tidy((first.indexOf('"') < 0 ? plainRows : quotedRows).next(), delimiter);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      text.line = start;
      throw text.refusal(
          "a cell in quotes does not end with a quote; close it, or remove the quotes");
    }
  }

  private static List<String> tidy(String[] fields, char delimiter) {
    List<String> cells = new ArrayList<>(fields.length);
    for (String field : fields) {
      cells.add(Separator.tidy(field));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    // Markdown draws a bar before the first cell too.
    boolean border = delimiter == '|' && !cells.isEmpty() && cells.get(0).isEmpty();
    return border ? cells.subList(1, cells.size()) : cells;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (given == line.length()) {
      if (!text.hasMore()) {
        return -1;
      }
      line = text.takeLine() + "\n";
      given = 0;
    }
    int count = Math.min(length, line.length() - given);
    line.getChars(given, given + count, into, offset);
    given += count;
    return count;
  }

  @Override
  public void close() {}
}
