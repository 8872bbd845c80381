package dev.pagelens.internal.input.table;

import dev.pagelens.internal.input.format.TextBuffer;
import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a row. */
public enum Separator {
  COMMA(','),
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),

  /** Any run of spaces and punctuation, as in {@code L 04222cac,8}. No cell can be empty. */
  GAPS(' ');

  /** The ASCII characters of a gap. */
  public static final String GAP_CHARACTERS = " \t,;:|=\"()[]\f\u001A";

  private static final String OTHER_GAP_CHARACTERS = "，；：、“”→";

  final char character;

  Separator(char character) {
    this.character = character;
  }

  /** The cells of one line, without the empty ones at its end. */
  List<String> split(String line) {
    if (this != GAPS) {
      return DelimitedRows.split(line, character);
    }
    String text = line.replace("->", "  ");
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean comment =
          text.startsWith("//", at)
              || (text.startsWith("#", at) && !TextBuffer.spreadsheetErrorAt(text, at));
      if (comment || at == text.length() || isGap(text.charAt(at))) {
        if (at > start) {
          cells.add(tidy(text.substring(start, at)));
        }
        start = at + 1;
      }
      if (comment) {
        break;
      }
    }
    return cells;
  }

  private static boolean isGap(char c) {
    return GAP_CHARACTERS.indexOf(c) >= 0
        || (c > 0x7F && (TextBuffer.blank(c) || OTHER_GAP_CHARACTERS.indexOf(c) >= 0));
  }

  /** A cell without its padding and single quotes. */
  static String tidy(String cell) {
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
}
