package dev.pagelens.internal.input.table;

import dev.pagelens.internal.input.format.TextBuffer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table. Between two calls, the caller may take lines itself. */
public record RowReader(Table table, TextBuffer text) {
  private static final int MOST_LINES_IN_A_CELL = 100;

  /** A quote that opens a cell, with no quote after it that closes the cell. */
  private static final Pattern OPEN_QUOTE = Pattern.compile("[,;\t|] *+\"(?:[^\"]++|\"\")*+\\z");

  /** After the last column, a comment may follow. */
  private static final Pattern COMMENT = Pattern.compile("[\\s,;]# [^\"]*$");

  /** The text must begin as the table's does. */
  public RowReader {
    while (text.line < table.firstLine() && text.hasMore()) {
      text.skipLine();
    }
  }

  /** Takes a line, and the lines after it that a cell in quotes goes on into. */
  static String takeRow(TextBuffer text) {
    String row = text.takeLine();
    for (int i = 0; i < MOST_LINES_IN_A_CELL && endsInQuotes(row) && text.hasMore(); i++) {
      row = row.concat(" ").concat(text.takeLine());
    }
    return row;
  }

  private static boolean endsInQuotes(String row) {
    return row.indexOf('"') >= 0
        && row.chars().filter(c -> c == '"').count() % 2 == 1
        && OPEN_QUOTE.matcher("," + row).find();
  }

  /** The next row, after any comments, empty rows and repeats of the heading; null at the end. */
  public @Nullable Row next() {
    while (text.hasMore()) {
      long line = text.line;
      if (text.atFiller() && !onlyLooksLikeFiller(text.lineText())) {
        text.skipLine();
        continue;
      }
      String written = takeRow(text);
      List<String> cells = table.separator().cells(withoutComment(written));
      if (cells == null) {
        throw new Row(table.source(), line, written, List.of())
            .refusal("a cell in quotes does not end with a quote; close it, or remove the quotes");
      }
      // Files that were joined repeat their heading.
      if (!cells.isEmpty() && !written.equals(table.headingLine())) {
        return new Row(table.source(), line, written, cells);
      }
    }
    return null;
  }

  private String withoutComment(String row) {
    String kept = row.contains("# ") ? COMMENT.matcher(row).replaceFirst("") : row;
    return kept.equals(row) || table.separator().split(kept).size() < table.width() ? row : kept;
  }

  /** A thread in the first column may be called #1, and a lone dash is a row of a narrow table. */
  private boolean onlyLooksLikeFiller(String line) {
    return table.width() == 1
        ? line.strip().matches("--?")
        : table.headingLine().startsWith("thread,") && line.matches("[#%/]\\S.*,.*,.*");
  }
}
