package dev.pagelens.internal.text;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads unsigned 64-bit numbers as traces spell them. */
public final class NumberParser {
  /** What {@link #digit} gives for a byte that is no digit in any base used here. */
  public static final int NO_DIGIT = 16;

  private static final byte[] DIGITS = new byte[256];

  static {
    Arrays.fill(DIGITS, (byte) NO_DIGIT);
    for (byte value = 0; value < 16; value++) {
      DIGITS["0123456789abcdef".charAt(value)] = value;
      DIGITS["0123456789ABCDEF".charAt(value)] = value;
    }
  }

  private NumberParser() {}

  /** The value of a hexadecimal digit, or {@link #NO_DIGIT}. */
  public static int digit(byte character) {
    return DIGITS[character & 0xFF];
  }

  /** Digits of any script and full-width letters, in ASCII. */
  public static int inAscii(int c) {
    if (c >= 0xFF01 && c <= 0xFF5E) {
      return c - 0xFF01 + '!';
    }
    return c > 0x7F && Character.isDigit(c) ? '0' + Character.digit(c, 10) : c;
  }

  /** Whether the word says that it is hexadecimal, as 0x1F and 1Fh do. */
  public static boolean markedHex(String word) {
    int length = word.length();
    return word.regionMatches(true, 0, "0x", 0, 2)
        ? allDigits(word, 2, length, 16)
        : length > 1
            && (word.charAt(length - 1) | 0x20) == 'h'
            && allDigits(word, 0, length - 1, 16);
  }

  /** Whether the word is only digits of this base, however many. */
  public static boolean bare(String word, int radix) {
    return allDigits(word, 0, word.length(), radix);
  }

  /** The word's value, in this base unless it is marked; null if it is no number of 64 bits. */
  public static @Nullable Long parse(String word, int radix) {
    try {
      if (markedHex(word)) {
        boolean prefixed = (word.charAt(1) | 0x20) == 'x';
        return Long.parseUnsignedLong(
            word, prefixed ? 2 : 0, word.length() - (prefixed ? 0 : 1), 16);
      }
      return bare(word, radix) ? Long.parseUnsignedLong(word, radix) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /**
   * A whole number as spreadsheets and NumPy write it, such as 3.0 or 1.25e+02. Null for anything
   * else, also for 1.4E+14, whose last digits are lost, and for 4.000, which may be four thousand.
   */
  public static @Nullable Long parseExact(String word) {
    if ((word.indexOf('.') < 0 && word.indexOf('e') < 0 && word.indexOf('E') < 0)
        || !word.matches("\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?")
        || word.matches("\\d{1,3}\\.\\d{3}")) {
      return null;
    }
    BigDecimal number = new BigDecimal(word);
    return number.scale() < 0 ? null : parse(number.stripTrailingZeros().toPlainString(), 10);
  }

  private static boolean allDigits(String word, int from, int to, int radix) {
    for (int i = from; i < to; i++) {
      if (word.charAt(i) > 'z' || DIGITS[word.charAt(i)] >= radix) {
        return false;
      }
    }
    return from < to;
  }
}
