package dev.pagelens.internal.view.sheet;

import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.TextTable;
import java.util.List;

/** A sheet for a terminal, wrapped at its width. */
public final class TextSheet implements Sheet {
  private static final int LABEL_WIDTH = 12;
  private static final int STEP_INDENT = 5;

  private final Terminal terminal;
  private boolean started;

  public TextSheet(Terminal terminal) {
    this.terminal = terminal;
  }

  private void gap() {
    if (started) {
      terminal.line();
    }
    started = true;
  }

  @Override
  public void heading(String text) {
    underlined(text, "=");
  }

  @Override
  public void subheading(String text) {
    underlined(text, "-");
  }

  private void underlined(String text, String line) {
    paragraph(text);
    terminal.line(
        line.repeat(Math.min(terminal.width(), TerminalText.width(TerminalText.visible(text)))));
  }

  @Override
  public void paragraph(String text) {
    gap();
    terminal.paragraph(text);
  }

  @Override
  public void bullets(List<String> items) {
    if (!items.isEmpty()) {
      gap();
    }
    for (String item : items) {
      terminal.paragraph("- ", item);
    }
  }

  @Override
  public void lines(List<String> lines) {
    gap();
    lines.forEach(terminal::paragraph);
  }

  @Override
  public void facts(String title, List<Fact> facts) {
    gap();
    if (!title.isEmpty()) {
      terminal.line(title);
    }
    for (Fact fact : facts) {
      String label = (title.isEmpty() ? "" : "  ") + fact.label() + " ";
      terminal.paragraph(TerminalText.left(label, LABEL_WIDTH), fact.text());
    }
  }

  @Override
  public void step(long number, String title, List<String> sentences) {
    gap();
    terminal.line(TerminalText.right(number + ". ", STEP_INDENT) + title);
    sentences.forEach(sentence -> terminal.paragraph(" ".repeat(STEP_INDENT), sentence));
  }

  @Override
  public void table(int wordColumns, List<List<String>> rows) {
    gap();
    List<String> headings = rows.get(0);
    TextTable table = new TextTable().left(headings.subList(0, wordColumns).toArray(new String[0]));
    table.right(headings.subList(wordColumns, headings.size()).toArray(new String[0]));
    for (List<String> row : rows.subList(1, rows.size())) {
      table.row(row.toArray());
    }
    table.print(terminal);
  }

  @Override
  public void grid(TimeGrid grid) {
    for (List<String> piece : new TextGrid(grid).wrap(terminal.width())) {
      gap();
      piece.forEach(terminal::line);
    }
  }
}
