package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.NumberParser;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The heading row of a table.
 *
 * @param columns the first column that has each role
 */
record Header(long line, byte delimiter, List<String> headings, Map<ColumnRole, Integer> columns) {
  private static final int MOST_TITLE_LINES = 10;
  private static final byte[] DELIMITERS = {',', ';', '\t', '|', Cells.SPACES};

  /** The first row that names a column of addresses or pages, or null. */
  static @Nullable Header find(InputSample sample) throws IOException {
    TextBuffer text = sample.text();
    for (int seen = 0; seen <= MOST_TITLE_LINES && text.hasMore(); text.skipLine()) {
      if (text.atFiller()) {
        continue;
      }
      seen++;
      Header widest = null;
      for (byte delimiter : DELIMITERS) {
        Header header = read(text, delimiter);
        if (header != null && (widest == null || header.columns.size() > widest.columns.size())) {
          widest = header;
        }
      }
      if (widest != null) {
        return widest;
      }
      List<String> words = TitleWords.of(text.restOfLine());
      if (!words.isEmpty() && words.stream().noneMatch(TitleWords::prose)) {
        return null;
      }
    }
    return null;
  }

  private static @Nullable Header read(TextBuffer text, byte delimiter) throws IOException {
    Cells cells = new Cells(text, delimiter);
    cells.split();
    List<String> headings = new ArrayList<>();
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    for (int i = 0; i < cells.count; i++) {
      headings.add(cells.text(i));
      ColumnRole role = ColumnRole.of(cells.text(i));
      if (role != null) {
        columns.putIfAbsent(role, i);
      } else if (delimiter == Cells.SPACES || NumberParser.bare(cells.text(i), 10)) {
        // "Address trace of gcc" is a title, and "pages,1,2,3" a list.
        return null;
      }
    }
    boolean found = columns.containsKey(ColumnRole.ADDRESS) || columns.containsKey(ColumnRole.PAGE);
    return found ? new Header(text.line, delimiter, headings, columns) : null;
  }

  /** The role's column, or -1. */
  int column(ColumnRole role) {
    return columns.getOrDefault(role, -1);
  }

  /** The column of the addresses or, failing that, of the pages. */
  int mainColumn() {
    return column(columns.containsKey(ColumnRole.ADDRESS) ? ColumnRole.ADDRESS : ColumnRole.PAGE);
  }

  /** Moves from the start of the text to the row after the header. */
  void pass(TextBuffer text) throws IOException {
    while (text.line <= line && text.hasMore()) {
      text.skipLine();
    }
  }
}
