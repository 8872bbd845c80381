package dev.pagelens.internal.view.sheet;

import dev.pagelens.internal.view.sheet.TimeGrid.Cell;
import dev.pagelens.internal.view.sheet.TimeGrid.Row;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** A sheet as a LaTeX document. Its body needs no package, so any part can be pasted elsewhere. */
public final class LatexSheet implements Sheet {
  /** In points, as are all widths here: the text's width on A4 with margins of one inch. */
  private static final int ROOM = 450;

  private static final int PADDING = 7;
  private static final int NARROWEST = 10;
  private static final int ROOM_TO_WRITE = 16;

  /** A tabular cannot break across pages, so a taller one is cut. */
  private static final int ROWS_A_PAGE = 40;

  private final PrintStream out;
  private final LatexText text = new LatexText();
  private final StringBuilder body = new StringBuilder();

  public LatexSheet(PrintStream out) {
    this.out = out;
  }

  @Override
  public void heading(String title) {
    body.append("\\section*{").append(text.escape(title)).append("}\n\n");
  }

  @Override
  public void subheading(String title) {
    body.append("\\subsection*{").append(text.escape(title)).append("}\n\n");
  }

  @Override
  public void paragraph(String sentences) {
    body.append(text.escape(sentences)).append("\n\n");
  }

  @Override
  public void bullets(List<String> items) {
    if (!items.isEmpty()) {
      body.append("\\begin{itemize}\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\n");
      items.forEach(item -> body.append("\\item ").append(text.escape(item)).append('\n'));
      body.append("\\end{itemize}\n\n");
    }
  }

  @Override
  public void table(int wordColumns, List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      String rule = lines.size() == 1 || row.contains(Cell.BLANK.text()) ? "\\hline\n" : "";
      lines.add(rule + String.join(" & ", row.stream().map(text::escape).toList()));
    }
    int columns = rows.get(0).size();
    int width = 0;
    for (int column = 0; column < columns; column++) {
      int at = column;
      width += rows.stream().mapToInt(row -> points(row.get(at))).max().orElse(0) + 10;
    }
    boolean blank = rows.stream().anyMatch(row -> row.contains(Cell.BLANK.text()));
    String alignments = "l".repeat(wordColumns) + "r".repeat(columns - wordColumns);
    tabular(
        width <= ROOM ? "small" : width <= ROOM * 4 / 3 ? "scriptsize" : "tiny",
        blank ? alignments.replace("", "|") : alignments,
        width <= ROOM ? 5 : 3,
        blank ? "1.5" : "1.1",
        lines);
  }

  @Override
  public void grid(TimeGrid grid) {
    int labels = grid.rows().stream().mapToInt(row -> points(row.label())).max().orElse(0);
    boolean blank = grid.rows().stream().anyMatch(row -> row.cells().contains(Cell.BLANK));
    int least = blank ? ROOM_TO_WRITE : NARROWEST;
    for (TimeGrid piece :
        grid.wrap(ROOM - labels - PADDING, column -> width(grid, column, least))) {
      List<String> lines = new ArrayList<>();
      for (Row row : piece.rows()) {
        boolean ruled = row.ruled() || row.cells().contains(Cell.BLANK);
        StringBuilder line = new StringBuilder(ruled ? "\\hline\n" : "");
        line.append(text.escape(row.label()));
        for (Cell cell : row.cells()) {
          line.append(" & ").append(lines.isEmpty() ? number(cell, least) : cell(cell));
        }
        lines.add(line.toString());
      }
      tabular("small", "|l|" + "c|".repeat(piece.columns()), 3, blank ? "1.5" : "1.1", lines);
    }
  }

  /** A short number gets a box, which makes the columns even. */
  private String number(Cell cell, int least) {
    String box = cell.text().length() <= 2 ? "\\makebox[" + least + "pt]" : "";
    return box + "{\\scriptsize " + text.escape(cell.text()) + "}";
  }

  private String cell(Cell cell) {
    String main = text.escape(cell.text());
    return (cell.pointed() ? "\\textgreater{}" : "")
        + (cell.strong() ? "\\textbf{" + main + "}" : main)
        + (cell.note().isEmpty() ? "" : "{\\scriptsize" + text.escape(cell.note()) + "}");
  }

  private static int width(TimeGrid grid, int column, int least) {
    int widest = least;
    for (Row row : grid.rows()) {
      Cell cell = row.cells().get(column);
      int main = points(cell.text()) * (cell.strong() ? 23 : 20) / 20;
      widest = Math.max(widest, (cell.pointed() ? 8 : 0) + main + points(cell.note()) * 4 / 5);
    }
    return widest + PADDING;
  }

  /** About how wide the text is in 9-point type, erring on the wide side. */
  private static int points(String text) {
    return text.codePoints().map(LatexSheet::points).sum();
  }

  private static int points(int c) {
    if (LatexText.needsStandIn(c)) {
      return 24;
    }
    return c == 'W' || c == 'M' ? 10 : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 8 : 5;
  }

  private void tabular(
      String size, String columns, int padding, String stretch, List<String> lines) {
    for (int from = 0; from < lines.size(); from += ROWS_A_PAGE) {
      body.append("{\\")
          .append(size)
          .append("\\setlength{\\tabcolsep}{")
          .append(padding)
          .append("pt}");
      body.append("\\renewcommand{\\arraystretch}{").append(stretch).append("}\\noindent\n");
      body.append("\\begin{tabular}{").append(columns).append("}\n\\hline\n");
      for (String line : lines.subList(from, Math.min(lines.size(), from + ROWS_A_PAGE))) {
        body.append(line).append(" \\\\\n");
      }
      body.append("\\hline\n\\end{tabular}\\par}\n\n");
    }
  }

  @Override
  public void newPage() {
    body.append("\\clearpage\n");
  }

  @Override
  public void finish() {
    out.print(
        """
        \\documentclass[a4paper]{article}
        \\usepackage[margin=1in]{geometry}
        \\setlength{\\parindent}{0pt}
        \\setlength{\\parskip}{8pt}
        \\raggedright
        """);
    out.print(text.standIns() + "\\begin{document}\n\n" + body + "\\end{document}\n");
  }
}
