package dev.pagelens.internal.text;

import dev.pagelens.BadInputException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads and writes addresses and page numbers, which are unsigned 64-bit numbers. */
public final class Numerals {
  private Numerals() {}

  /** Reads 4100, 0x1004, 1004h or 0b101; with {@code hex}, bare digits are hexadecimal. */
  public static long parse(String what, String text, boolean hex) {
    Long number = read(text.strip().replace("_", ""), hex ? 16 : 10);
    if (number == null) {
      throw new BadInputException(
          what
              + ": '"
              + text
              + "' is not a number of up to 64 bits; write it like 4100, 0x1004 or 0b101");
    }
    return number;
  }

  /**
   * A word's number, in this base unless it is marked; null if it is none. It may have the digits
   * of any script, and a spreadsheet's 3.0 is 3.
   */
  public static @Nullable Long read(String word, int radix) {
    Long number = NumberParser.parse(word, radix);
    if (number != null || word.isEmpty() || !Character.isDigit(word.charAt(0))) {
      return number;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      ascii.appendCodePoint(NumberParser.inAscii(word.charAt(i)));
    }
    String plain = ascii.toString();
    if (radix == 10 && plain.regionMatches(true, 0, "0b", 0, 2)) {
      return NumberParser.parse(plain.substring(2), 2);
    }
    number = NumberParser.parse(plain, radix);
    return number == null && radix == 10 ? NumberParser.parseExact(plain) : number;
  }

  public static String decimal(long value) {
    return Long.toUnsignedString(value);
  }

  public static BigInteger unsigned(long value) {
    return new BigInteger(decimal(value));
  }

  public static String hex(long value) {
    return "0x" + Long.toHexString(value);
  }

  /** The low bits of a value, with leading zeros. */
  public static String binary(long value, int bits) {
    String all = "0".repeat(Long.SIZE) + Long.toBinaryString(value);
    return all.substring(all.length() - bits);
  }

  /** The bits that a value needs. */
  public static int width(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
