package dev.pagelens.internal.input.format.list;

import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.text.NumberParser;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Op;
import java.util.Arrays;

/** The hot loop of lists: numbers with only spaces, commas and line breaks between them. */
final class PlainNumbers {
  private PlainNumbers() {}

  /** Adds numbers as reads while they are plain and there is room, and stops right after one. */
  static void add(TextBuffer text, AccessBatch batch, int radix) {
    byte[] bytes = text.bytes;
    long[] numbers = batch.address;
    int limit = text.limit;
    int first = batch.count;
    int count = first;
    int taken = text.at;
    long line = text.line;
    while (count < numbers.length) {
      int at = taken;
      int breaks = 0;
      for (; at < limit && isGap(bytes[at]); at++) {
        breaks += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
      }
      if (at == limit || at == taken) {
        break;
      }
      boolean prefixed = bytes[at] == '0' && (bytes[at + 1] | 0x20) == 'x';
      int base = prefixed ? 16 : radix;
      int start = prefixed ? at + 2 : at;
      long number = 0;
      at = start;
      for (int digit; (digit = NumberParser.digit(bytes[at])) < base; at++) {
        number = number * base + digit;
      }
      if (at == start || at - start > (base == 16 ? 16 : 19) || !isGap(bytes[at])) {
        break;
      }
      numbers[count++] = number;
      taken = at;
      line += breaks;
    }
    Arrays.fill(batch.size, first, count, 0);
    Arrays.fill(batch.op, first, count, Op.READ.code());
    Arrays.fill(batch.site, first, count, Op.READ.code());
    Arrays.fill(batch.thread, first, count, 0);
    batch.count = count;
    text.at = taken;
    text.line = line;
  }

  private static boolean isGap(byte c) {
    return c == '\n' || c == ' ' || c == ',' || c == '\r' || c == '\t';
  }
}
