package dev.pagelens.internal.mmu.cache;

import dev.pagelens.internal.reference.LastUses;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.Op;
import java.util.Arrays;

/**
 * The lines of one stretch of references, worked out ahead so that a cache's loop over its hits has
 * little left to do.
 */
final class LineKeys {
  /** For a reference that is no look-up of a single line in this cache; no line has this key. */
  private static final long NOT_PLAIN = -2;

  private static final byte FETCH = Op.FETCH.code();

  /** Each is a line's key above a write bit. */
  final long[] keys = new long[LastUses.STRETCH];

  private final int lineShift;
  private final int lineBits;
  private final long pageSize;

  // The positions in the string of the references whose keys are ready.
  private long start;
  private long end;

  LineKeys(int lineShift, int lineBits, long pageSize) {
    this.lineShift = lineShift;
    this.lineBits = lineBits;
    this.pageSize = pageSize;
  }

  /** Makes sure of the keys of at most a stretch, and returns the index of the first of them. */
  int prepare(ReferenceBatch batch, int from, int to, boolean fetches) {
    if (batch.start + to > end) {
      start = batch.start + from;
      end = batch.start + to;
      if (Long.bitCount(pageSize) == 1) {
        findLines(batch.reference, batch.address, from, to - from);
        markOthers(batch, from, to - from, fetches);
      } else {
        Arrays.fill(keys, NOT_PLAIN);
      }
    }
    return (int) (batch.start + from - start);
  }

  private void findLines(int[] references, long[] addresses, int from, int count) {
    for (int k = 0; k < count; k++) {
      int reference = references[from + k];
      long line = (addresses[from + k] & (pageSize - 1)) >>> lineShift;
      keys[k] = ((long) (reference >>> 1) << lineBits | line) << 1 | (reference & 1);
    }
  }

  private void markOthers(ReferenceBatch batch, int from, int count, boolean fetches) {
    long lastByte = (1L << lineShift) - 1;
    for (int k = 0; k < count; k++) {
      int i = from + k;
      if (batch.size[i] - 1 > (~batch.address[i] & lastByte) || (batch.op[i] == FETCH) != fetches) {
        keys[k] = NOT_PLAIN;
      }
    }
  }
}
