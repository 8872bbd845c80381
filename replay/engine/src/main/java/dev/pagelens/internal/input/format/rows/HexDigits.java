package dev.pagelens.internal.input.format.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads eight hexadecimal digits at once, as the eight bytes of a long. */
final class HexDigits {
  static final int AT_ONCE = Long.BYTES;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long TOP_BITS = EACH * 0x80;

  private HexDigits() {}

  /** The value of the eight characters at this place, or -1 unless all are digits. */
  static long eight(byte[] bytes, int at) {
    long word = (long) LONGS.get(bytes, at);
    long digits = between(word, '0', '9') | between(word | EACH * 0x20, 'a', 'f');
    if ((digits & ~word & TOP_BITS) != TOP_BITS) {
      return -1;
    }
    // A letter has bit 6 set, and its low bits are 9 short of its value.
    long value = (word & EACH * 0x0F) + (word >>> 6 & EACH) * 9;
    value = (value | value >>> 4) & 0x00FF00FF00FF00FFL;
    value = (value | value >>> 8) & 0x0000FFFF0000FFFFL;
    return (value | value >>> 16) & 0xFFFFFFFFL;
  }

  /** Sets the top bit of each ASCII byte that lies in the range. */
  private static long between(long word, char first, char last) {
    return (word + EACH * (0x80 - first)) & ~(word + EACH * (0x7F - last));
  }
}
