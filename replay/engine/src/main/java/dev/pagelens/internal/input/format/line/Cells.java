package dev.pagelens.internal.input.format.line;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.internal.input.format.NumberParser;
import dev.pagelens.internal.input.format.TextBuffer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Splits the rows of a table. A cell in double quotes may hold delimiters and line breaks. */
final class Cells {
  /** As a delimiter, it stands for any run of spaces and tabs. */
  static final byte SPACES = ' ';

  /** Cells after these are not told apart. */
  private static final int MOST = 256;

  private static final long ONES = 0x0101010101010101L;

  /** Where each cell starts and ends in the text, with its quotes and padding. */
  final int[] start = new int[MOST];

  final int[] end = new int[MOST];
  int count;
  int rowEnd;

  private final TextBuffer text;
  private final byte delimiter;
  private final boolean[] stops = new boolean[256];

  private int innerLines;

  Cells(TextBuffer text, byte delimiter) {
    this.text = text;
    this.delimiter = delimiter;
    stops['\n'] = true;
    stops['\r'] = true;
    stops['"'] = true;
    stops[delimiter] = true;
    stops['\t'] |= delimiter == SPACES;
  }

  /** Splits the row that starts at the text's place, without passing it. */
  void split() throws IOException {
    splitUpTo(MOST);
  }

  /** Like {@link #split}, but may save time by leaving all from this column on as one cell. */
  void splitUpTo(int column) throws IOException {
    if (splitPlain(column)) {
      return;
    }
    if (!trySplit(true) && !(text.reload() && trySplit(true))) {
      // The quote is never closed, so it is only a character.
      trySplit(false);
    }
  }

  /** The usual row, which has no quotes, eight bytes at a time. */
  private boolean splitPlain(int lastColumn) {
    byte[] bytes = text.bytes;
    long delimiters = ONES * delimiter;
    int cells = 0;
    start[0] = text.at;
    for (int at = text.at; delimiter != SPACES && cells < MOST - 2 * Long.BYTES; at += Long.BYTES) {
      long word = ByteIds.word(bytes, at);
      // Line breaks and the quote are among the bytes below '#'.
      long found = below(word, '#') | (cells < lastColumn ? below(word ^ delimiters, 1) : 0);
      for (; found != 0; found &= found - 1) {
        int place = at + (Long.numberOfTrailingZeros(found) >>> 3);
        byte stop = bytes[place];
        if (stop == delimiter && cells < lastColumn) {
          end[cells] = place;
          start[++cells] = place + 1;
        } else if (TextBuffer.breaksLine(stop)) {
          end[cells] = place;
          count = cells + 1;
          rowEnd = place;
          innerLines = 0;
          return true;
        } else if (stop == '"') {
          return false;
        }
      }
    }
    return false;
  }

  /** Sets the top bit of each byte that is below the bound, and perhaps of some bytes after one. */
  private static long below(long word, int bound) {
    return (word - ONES * bound) & ~word & (ONES << 7);
  }

  private boolean trySplit(boolean quotes) {
    byte[] bytes = text.bytes;
    int at = text.at;
    int from = at;
    int cells = 0;
    innerLines = 0;
    while (true) {
      while (!stops[bytes[at] & 0xFF]) {
        at++;
      }
      if (bytes[at] == '"') {
        boolean opens = quotes && (at == from || bytes[at - 1] == '"' || isPadding(from, at));
        at = opens ? afterQuoted(at + 1) : at + 1;
        if (at < 0) {
          return false;
        }
        continue;
      }
      if (cells < MOST && (at > from || delimiter != SPACES)) {
        start[cells] = from;
        end[cells++] = at;
      }
      if (TextBuffer.breaksLine(bytes[at])) {
        count = cells;
        rowEnd = at;
        return true;
      }
      from = ++at;
    }
  }

  private boolean isPadding(int from, int to) {
    return new String(text.bytes, from, to - from, ISO_8859_1).isBlank();
  }

  private int afterQuoted(int from) {
    for (int at = from; at < text.limit; at++) {
      if (text.bytes[at] == '"') {
        return at + 1;
      }
      innerLines += text.bytes[at] == '\n' ? 1 : 0;
    }
    return -1;
  }

  /** Moves the text to the next row. */
  void pass() {
    text.at = rowEnd;
    text.line += innerLines;
    text.passBreak();
  }

  /** A cell's content; empty for a column that the table or the row lacks. */
  String text(int column) {
    if (column < 0 || column >= count) {
      return "";
    }
    int length = end[column] - start[column];
    // In any other code page, Latin-1 at least keeps different names different.
    Charset charset = isUtf8(text.bytes, start[column], length) ? UTF_8 : ISO_8859_1;
    String cell = trim(new String(text.bytes, start[column], length, charset));
    if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
      cell = trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\""));
    }
    // An apostrophe keeps a spreadsheet from running the cell, or from rounding a long number.
    boolean guarded = cell.length() > 1 && cell.charAt(0) == '\'';
    return guarded && "=+-@0123456789".indexOf(cell.charAt(1)) >= 0 ? cell.substring(1) : cell;
  }

  static boolean isUtf8(byte[] bytes, int from, int length) {
    return new String(bytes, from, length, UTF_8).indexOf(0xFFFD) < 0;
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && TextBuffer.blank(cell.charAt(from))) {
      from++;
    }
    while (from < to && TextBuffer.blank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** A cell's number, however a spreadsheet spelled it; null if it is none. */
  @Nullable Long number(int column, int radix) {
    String cell = Normalizer.normalize(text(column), Normalizer.Form.NFKC);
    Long number = NumberParser.parse(cell, radix);
    return number == null && radix == 10 ? NumberParser.parseExact(cell) : number;
  }

  /** A cell's number if it is plain and has fewer than 63 bits; otherwise -1. */
  long plainNumber(int column, int radix) {
    byte[] bytes = text.bytes;
    int at = start[column];
    int to = end[column];
    boolean prefixed = bytes[at] == '0' && (bytes[at + 1] | 0x20) == 'x';
    int base = prefixed ? 16 : radix;
    at += prefixed ? 2 : 0;
    if (at >= to || to - at > 15) {
      return -1;
    }
    long number = 0;
    for (; at < to; at++) {
      int digit = NumberParser.digit(bytes[at]);
      if (digit >= base) {
        return -1;
      }
      number = number * base + digit;
    }
    return number;
  }
}
