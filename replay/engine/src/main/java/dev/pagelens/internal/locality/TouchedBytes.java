package dev.pagelens.internal.locality;

import java.util.Arrays;

/** For each frame, which bytes of its page have been touched since the page was fetched. */
final class TouchedBytes {
  /** The most bits for one frame: 64 words, so that one more word can tell which are in use. */
  private static final long FRAME_BITS = 1 << 12;

  /** The most bits in all, unless the frames need more for one word each. */
  private static final long ALL_BITS = 1 << 28;

  private final long pageSize;

  /** A bit stands for 2 to the power of this many bytes. */
  private final int shift;

  private final int wordsPerFrame;
  private final long[] bits;
  private final long[] wordsInUse;

  TouchedBytes(long pageSize, int frames) {
    this.pageSize = pageSize;
    long most = Math.max(Long.SIZE, Math.min(FRAME_BITS, ALL_BITS / Math.max(1, frames)));
    shift = Long.SIZE - Long.numberOfLeadingZeros((pageSize - 1) / Long.highestOneBit(most));
    wordsPerFrame = (int) ((pageSize - 1) >>> shift >>> 6) + 1;
    bits = new long[frames * wordsPerFrame];
    wordsInUse = new long[frames];
  }

  /** The bytes that one bit stands for. */
  long grain() {
    return 1L << shift;
  }

  /** Marks at least one byte, all within the page. */
  void touch(int frame, long offset, long size) {
    int first = (int) (offset >>> shift);
    int last = (int) ((offset + size - 1) >>> shift);
    long mask = -1L << first;
    if (first >>> 6 != last >>> 6) {
      fillWords(frame, first >>> 6, last >>> 6, mask);
      mask = -1L;
    }
    int word = frame * wordsPerFrame + (last >>> 6);
    long marks = mask & (-1L >>> ~last);
    if ((marks & ~bits[word]) != 0) {
      bits[word] |= marks;
      wordsInUse[frame] |= 1L << (last >>> 6);
    }
  }

  private void fillWords(int frame, int firstWord, int end, long firstMask) {
    int base = frame * wordsPerFrame;
    bits[base + firstWord] |= firstMask;
    Arrays.fill(bits, base + firstWord + 1, base + end, -1L);
    wordsInUse[frame] |= (1L << end) - (1L << firstWord);
  }

  /** Clears a frame's marks, and returns how many bytes they covered. */
  long take(int frame) {
    long marks = 0;
    for (long left = wordsInUse[frame]; left != 0; left &= left - 1) {
      int word = frame * wordsPerFrame + Long.numberOfTrailingZeros(left);
      marks += Long.bitCount(bits[word]);
      bits[word] = 0;
    }
    wordsInUse[frame] = 0;
    return Math.min(pageSize, marks << shift);
  }
}
