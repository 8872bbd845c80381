package dev.pagelens.internal.input.table;

import java.util.ArrayList;
import java.util.List;

/** The start of a table for a message, with its columns numbered from 1. */
final class TablePreview {
  static final int ROWS = 3;

  private static final int MOST_COLUMNS = 12;
  private static final int WIDEST_CELL = 20;

  private TablePreview() {}

  /** Lines, each after a line break. */
  static String of(List<String> headings, List<Row> rows) {
    List<List<String>> lines = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    lines.add(numbers);
    if (!headings.isEmpty()) {
      lines.add(headings);
    }
    for (Row row : rows) {
      lines.add(row.cells());
    }
    int columns = lines.stream().mapToInt(List::size).max().orElse(0);
    int[] widths = new int[Math.min(columns, MOST_COLUMNS)];
    for (int i = 0; i < widths.length; i++) {
      numbers.add("[" + (i + 1) + "]");
      for (List<String> line : lines) {
        widths[i] = Math.max(widths[i], cell(line, i).length());
      }
    }
    StringBuilder picture = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder("\n");
      for (int i = 0; i < widths.length; i++) {
        text.append("  ")
            .append(cell(line, i))
            .append(" ".repeat(widths[i] - cell(line, i).length()));
      }
      picture
          .append(text.toString().stripTrailing())
          .append(line.size() > MOST_COLUMNS ? " ..." : "");
    }
    return picture.toString();
  }

  private static String cell(List<String> line, int column) {
    String cell = column < line.size() ? line.get(column).replace('\n', ' ') : "";
    return cell.length() > WIDEST_CELL ? cell.substring(0, WIDEST_CELL - 3) + "..." : cell;
  }
}
