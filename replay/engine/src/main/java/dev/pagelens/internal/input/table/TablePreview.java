package dev.pagelens.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The start of a table for a message, with its columns numbered from 1. */
final class TablePreview {
  private static final int ROWS = 3;
  private static final int MOST_COLUMNS = 16;

  private TablePreview() {}

  /** Lines, each after a line break. */
  static String of(Table table) {
    List<List<String>> lines = new ArrayList<>(List.of(table.headings()));
    table.firstRows(ROWS).forEach(row -> lines.add(row.cells()));
    lines.removeIf(List::isEmpty);
    int columns = Math.min(MOST_COLUMNS, lines.stream().mapToInt(List::size).max().orElse(0));
    lines.add(0, IntStream.rangeClosed(1, columns).mapToObj(i -> "[" + i + "]").toList());
    StringBuilder picture = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder("\n");
      for (int i = 0; i < columns; i++) {
        int column = i;
        int width = lines.stream().mapToInt(one -> cell(one, column).length()).max().orElse(1);
        text.append(String.format("  %-" + width + "s", cell(line, i)));
      }
      picture.append(text.toString().stripTrailing());
    }
    return picture.toString();
  }

  private static String cell(List<String> line, int column) {
    return column < line.size() ? line.get(column).replaceFirst("(?<=^.{17}).{4,}", "...") : "";
  }
}
