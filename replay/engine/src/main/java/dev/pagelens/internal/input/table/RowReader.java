package dev.pagelens.internal.input.table;

import dev.pagelens.internal.input.format.TextBuffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table. Between two calls, the caller may take lines itself. */
public final class RowReader {
  private final String source;
  private final TextBuffer text;
  private final TableOutline outline;
  private final @Nullable DelimitedRows delimited;

  RowReader(String source, TextBuffer text, TableOutline outline) throws IOException {
    this.source = source;
    this.text = text;
    this.outline = outline;
    Separator separator = outline.separator();
    this.delimited =
        separator == Separator.GAPS ? null : new DelimitedRows(text, separator.character);
    while (text.line < outline.firstLine() && text.hasMore()) {
      text.skipLine();
    }
  }

  /** The next row, after any comments, empty rows and repeats of the heading; null at the end. */
  public @Nullable Row next() throws IOException {
    while (text.hasMore()) {
      long line = text.line;
      boolean filler = text.atFiller();
      String written = text.takeLine();
      if (filler && !onlyLooksLikeFiller(written)) {
        continue;
      }
      List<String> cells =
          delimited == null
              ? Separator.GAPS.split(written)
              : withoutComment(delimited.next(written));
      // Files that were joined repeat their heading.
      if (!cells.isEmpty() && !written.equals(outline.headingLine())) {
        return new Row(source, line, written, cells);
      }
    }
    return null;
  }

  /** A thread in the first column may be called #1, and a lone dash is a row of a narrow table. */
  private boolean onlyLooksLikeFiller(String line) {
    if (outline.width() == 1) {
      return line.strip().matches("--?");
    }
    return outline.headingLine().startsWith("thread,")
        && !line.startsWith("# ")
        && outline.separator().split(line).size() > 2;
  }

  /** A comment may follow the last column. */
  private List<String> withoutComment(List<String> cells) {
    for (int i = Math.max(1, outline.width() - 1); i < cells.size(); i++) {
      String cell = cells.get(i);
      int comment = i >= outline.width() && cell.startsWith("#") ? 0 : cell.indexOf(" # ");
      if (comment >= 0) {
        List<String> kept = new ArrayList<>(cells.subList(0, i));
        if (comment > 0) {
          kept.add(Separator.tidy(cell.substring(0, comment)));
        }
        return kept;
      }
    }
    return cells;
  }
}
