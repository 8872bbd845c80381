package dev.pagelens.internal.view.sheet;

import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.sheet.TimeGrid.Cell;
import dev.pagelens.internal.view.sheet.TimeGrid.Row;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** A sheet in Markdown with GitHub's tables. */
public final class MarkdownSheet implements Sheet {
  /** Characters that fit across a rendered page, and those that a cell's padding is worth. */
  private static final int ROOM = 104;

  private static final int PADDING = 3;
  private static final String MARKUP = "\\`*_[]<>|~&$#@";

  private final PrintStream out;
  private boolean started;

  public MarkdownSheet(PrintStream out) {
    this.out = out;
  }

  private void block(List<String> lines) {
    out.print((started ? "\n" : "") + String.join("\n", lines) + "\n");
    started = true;
  }

  @Override
  public void heading(String text) {
    block(List.of("## " + escape(text)));
  }

  @Override
  public void subheading(String text) {
    block(List.of("### " + escape(text)));
  }

  @Override
  public void paragraph(String text) {
    block(List.of(escape(text)));
  }

  @Override
  public void bullets(List<String> items) {
    if (!items.isEmpty()) {
      block(items.stream().map(item -> "- " + escape(item)).toList());
    }
  }

  @Override
  public void table(int wordColumns, List<List<String>> rows) {
    pipes(
        rows.stream().map(row -> row.stream().map(MarkdownSheet::escape).toList()).toList(),
        wordColumns,
        '-');
  }

  @Override
  public void grid(TimeGrid grid) {
    for (TimeGrid piece : grid.wrap(ROOM, column -> width(grid, column))) {
      List<List<String>> rows = new ArrayList<>();
      for (Row row : piece.rows()) {
        List<String> cells = new ArrayList<>(List.of(escape(row.label())));
        row.cells().forEach(cell -> cells.add(cell(cell)));
        rows.add(cells);
      }
      pipes(rows, 1, ':');
    }
  }

  private static int width(TimeGrid grid, int column) {
    int widest = 0;
    for (Row row : grid.rows()) {
      Cell cell = row.cells().get(column);
      int pointer = cell.pointed() ? 1 : 0;
      widest = Math.max(widest, pointer + TerminalText.width(cell.text() + cell.note()));
    }
    return widest + PADDING;
  }

  private static String cell(Cell cell) {
    String text = cell.strong() ? "**" + escape(cell.text()) + "**" : escape(cell.text());
    return (cell.pointed() ? TimeGrid.POINTER : "") + text + escape(cell.note());
  }

  /** Pads the cells, so that the source reads as a table too. */
  private void pipes(List<List<String>> rows, int wordColumns, char ruleStart) {
    int[] widths = new int[rows.get(0).size()];
    List<String> rule = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      widths[i] = 3;
      for (List<String> row : rows) {
        widths[i] = Math.max(widths[i], TerminalText.width(row.get(i)));
      }
      rule.add(
          i < wordColumns ? "-".repeat(widths[i]) : ruleStart + "-".repeat(widths[i] - 2) + ":");
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(line(row, wordColumns, widths));
    }
    lines.add(1, line(rule, wordColumns, widths));
    block(lines);
  }

  private static String line(List<String> cells, int wordColumns, int[] widths) {
    StringBuilder line = new StringBuilder("|");
    for (int i = 0; i < widths.length; i++) {
      String cell = cells.get(i);
      line.append(' ');
      line.append(
          i < wordColumns
              ? TerminalText.left(cell, widths[i])
              : TerminalText.right(cell, widths[i]));
      line.append(" |");
    }
    return line.toString();
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char c : TerminalText.visible(text).toCharArray()) {
      escaped.append(MARKUP.indexOf(c) >= 0 ? "\\" : "").append(c);
    }
    return escaped.toString();
  }
}
