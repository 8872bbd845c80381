package dev.pagelens.internal.mmu.timing;

import java.util.Arrays;

/**
 * The last few blocks of memory through which misses have run upwards, line after line, whatever
 * instructions made them. The processor fetches the rest of such a block ahead.
 */
final class Streams {
  private static final int LINES_PER_BLOCK_BITS = 6;

  /** By the low bits of a block's number, the last line of its stream. */
  private final long[] reached = new long[16];

  Streams() {
    Arrays.fill(reached, Long.MAX_VALUE);
  }

  /** Notes that a stream has come to this line. */
  void reach(long line) {
    reached[slotOf(line)] = line;
  }

  /** Whether the line lies ahead of a stream, in its block. */
  boolean cover(long line) {
    long last = reached[slotOf(line)];
    return line > last && (line ^ last) >>> LINES_PER_BLOCK_BITS == 0;
  }

  private int slotOf(long line) {
    return (int) (line >>> LINES_PER_BLOCK_BITS) & (reached.length - 1);
  }
}
