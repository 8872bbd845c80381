package dev.pagelens.internal.input.format.line;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pagelens.internal.input.format.NumberParser;
import dev.pagelens.internal.input.format.TextBuffer;
import java.util.Arrays;
import java.util.Locale;

/**
 * Takes the fields of a line one by one, with the gap after each. A gap is any run of spaces,
 * commas, semicolons, colons, bars and quotes, so a file that went through a spreadsheet still
 * reads. A method that fails takes nothing.
 */
final class LineFields {
  static final int NO_OP = -1;
  static final int READ = 0;
  static final int WRITE = 1;
  static final int FETCH = 2;
  static final int ALLOCATE = 3;

  /** Not a code of Op: a read and then a write. */
  static final int MODIFY = 4;

  private static final byte GAP = 1;
  private static final byte END = 2;
  private static final byte BEYOND_ASCII = 3;
  private static final byte[] KINDS = new byte[256];
  private static final byte[] OPS = new byte[256];

  static {
    for (char c : " \t,;:|\"'()\f\u001A".toCharArray()) {
      KINDS[c] = GAP;
    }
    for (char c : "\n\r#/".toCharArray()) {
      KINDS[c] = END;
    }
    Arrays.fill(KINDS, 0x80, 0x100, BEYOND_ASCII);
    Arrays.fill(OPS, (byte) NO_OP);
    String[] letters = {"rRlL", "wWsS", "iI", "", "mM"};
    for (byte op = 0; op < letters.length; op++) {
      for (char c : letters[op].toCharArray()) {
        OPS[c] = op;
      }
    }
  }

  /** The last number taken. */
  long value;

  /** The last operation taken, and its first letter in lower case. */
  int op;

  int letter;

  /** Where the last address stands in the text, and whether it has 0x or h. */
  int addressStart;

  int addressEnd;
  boolean markedHex;

  private final TextBuffer text;
  private final int radix;
  private int numberEnd;

  /** Reads addresses in this base, unless they are marked as hexadecimal. */
  LineFields(TextBuffer text, int radix) {
    this.text = text;
    this.radix = radix;
  }

  /** Takes the gap before the line's first field. */
  void start() {
    skipGap(text.at);
  }

  /** Takes an address into {@link #value}. */
  boolean address() {
    addressStart = text.at;
    boolean found = number(radix);
    addressEnd = numberEnd;
    return found;
  }

  /** Takes a size, count or label into {@link #value}. */
  boolean decimal() {
    return number(10);
  }

  /** Takes a hexadecimal number that is not the address. */
  boolean hex() {
    return number(16);
  }

  private boolean number(int base) {
    byte[] bytes = text.bytes;
    int start = text.at;
    boolean prefixed = bytes[start] == '0' && (bytes[start + 1] | 0x20) == 'x';
    int first = prefixed ? start + 2 : start;
    int end = first;
    long number = 0;
    if (prefixed || base == 16) {
      for (int digit; (digit = NumberParser.digit(bytes[end])) < 16; end++) {
        number = number << 4 | digit;
      }
    } else {
      for (int digit; (digit = NumberParser.digit(bytes[end])) < 10; end++) {
        number = number * 10 + digit;
      }
    }
    if (end == first || end - first > 16 || KINDS[bytes[end] & 0xFF] == 0) {
      return end > start && unusualNumber(base);
    }
    value = number;
    markedHex = prefixed;
    numberEnd = end;
    skipGap(end);
    return true;
  }

  /** A number that ends in h, or is long enough to overflow. */
  private boolean unusualNumber(int base) {
    int end = wordEnd();
    String word = new String(text.bytes, text.at, end - text.at, ISO_8859_1);
    Long number = NumberParser.parse(word, base);
    if (number == null) {
      return false;
    }
    value = number;
    markedHex = NumberParser.markedHex(word);
    numberEnd = end;
    skipGap(end);
    return true;
  }

  /** Takes an operation, a letter or a word, into {@link #op}. */
  boolean operation() {
    byte first = text.bytes[text.at];
    int end = text.at + 1;
    int found = OPS[first & 0xFF];
    if (found != NO_OP && KINDS[text.bytes[end] & 0xFF] == 0) {
      end = wordEnd();
      found = operation(new String(text.bytes, text.at, end - text.at, ISO_8859_1));
    }
    if (found == NO_OP) {
      return false;
    }
    op = found;
    letter = first | 0x20;
    skipGap(end);
    return true;
  }

  /** The operation that a letter or word stands for, or {@link #NO_OP}. */
  static int operation(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "r", "rd", "read", "l", "ld", "load" -> READ;
      case "w", "wr", "write", "s", "st", "store" -> WRITE;
      case "i", "ifetch", "fetch", "instr", "instruction" -> FETCH;
      case "m", "modify", "rw" -> MODIFY;
      default -> NO_OP;
    };
  }

  /** Takes this word, given in lower case. */
  boolean word(String word) {
    for (int i = 0; i < word.length(); i++) {
      if ((text.bytes[text.at + i] | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    skipGap(text.at + word.length());
    return true;
  }

  /** Whether a comma stands directly after the last address, and a space before it. */
  boolean commaAfterAddress() {
    return text.bytes[addressEnd] == ',' && text.bytes[addressStart - 1] == ' ';
  }

  boolean colonAfterNumber() {
    return text.bytes[numberEnd] == ':';
  }

  /** Whether the next field is padded with zeros. */
  boolean padded() {
    return text.bytes[text.at] == '0' && NumberParser.digit(text.bytes[text.at + 1]) < 10;
  }

  /** Whether the line has no more fields, and at most a comment. */
  boolean ended() {
    byte next = text.bytes[text.at];
    return KINDS[next & 0xFF] == END && (next != '/' || text.bytes[text.at + 1] == '/');
  }

  private int wordEnd() {
    int end = text.at;
    while (KINDS[text.bytes[end] & 0xFF] == 0) {
      end++;
    }
    return end;
  }

  private void skipGap(int from) {
    byte[] bytes = text.bytes;
    int at = from;
    int kind;
    while ((kind = KINDS[bytes[at] & 0xFF]) == GAP) {
      at++;
    }
    text.at = at;
    if (kind == BEYOND_ASCII) {
      skipWideGap();
    }
  }

  private void skipWideGap() {
    while (KINDS[text.bytes[text.at] & 0xFF] == GAP
        || TextBuffer.blank(text.codePoint(text.at))
        || "，；：“”‘’".indexOf(text.codePoint(text.at)) >= 0) {
      text.at += text.width(text.at);
    }
  }
}
