package dev.pagelens.internal.locality;

import java.util.Arrays;

/**
 * Tells each reference's depth in the LRU stack, keeping only the top of the stack.
 *
 * <p>A tight loop stays within those few pages. A page that falls off them takes the next of a row
 * of stamps, and gives it up when it is used again, so its depth follows from the number of stamps
 * still held after its own. Held stamps are bits, with a binary tree of sums over their full words.
 * When the row runs out, the held stamps move to its front, so memory depends on the pages alone.
 */
public final class LruStack {
  /** The depth of a page that has not been used before. */
  public static final int FIRST_USE = -1;

  private static final int TOP = 8;

  /** The most recent pages, in order; -1 where there is none yet. They hold no stamp. */
  private final int[] top = new int[TOP];

  private final int[] stampOf;
  private final long[] words;

  /** Node 1 is the root, and word w is the leaf {@code words.length + w}. */
  private final int[] sums;

  /** The word being filled, which is in neither array yet. */
  private long open;

  private int next;

  /** An empty stack for page ids below this number. */
  public LruStack(int pages) {
    stampOf = new int[pages];
    Arrays.fill(stampOf, FIRST_USE);
    Arrays.fill(top, -1);
    // At least four stamps for each page make compaction rare; 2^30 is the most that an int holds.
    words = new long[Math.min(1 << 24, Integer.highestOneBit(Math.max(pages, 512) - 1) / 8)];
    sums = new int[2 * words.length];
  }

  /** Moves the page to the top, and returns how many pages were above it. */
  public int touch(int page) {
    int[] pages = top;
    int moved = pages[0];
    if (moved == page) {
      return 0;
    }
    pages[0] = page;
    for (int depth = 1; depth < TOP; depth++) {
      int here = pages[depth];
      pages[depth] = moved;
      if (here == page) {
        return depth;
      }
      moved = here;
    }
    return exchange(page, moved);
  }

  /** Takes a page out of the stamped part, and puts there the one that fell off the top, if any. */
  private int exchange(int page, int fallen) {
    int stamp = stampOf[page];
    int depth;
    if (stamp >= (next & -Long.SIZE)) {
      depth = TOP + Long.bitCount(open >>> stamp) - 1;
      open ^= 1L << stamp;
    } else {
      depth = stamp == FIRST_USE ? FIRST_USE : TOP + releaseFromTree(stamp) + Long.bitCount(open);
    }
    stampOf[page] = FIRST_USE;
    if (fallen >= 0) {
      stampOf[fallen] = next;
      open |= 1L << next;
      if (++next % Long.SIZE == 0) {
        closeWord();
      }
    }
    return depth;
  }

  /** Gives up a stamp in a full word, and counts the later ones in full words. */
  private int releaseFromTree(int stamp) {
    int word = stamp >>> 6;
    words[word] ^= 1L << stamp;
    int later = Long.bitCount(words[word] >>> stamp);
    for (int node = words.length + word; node > 1; node >>>= 1) {
      sums[node]--;
      // A left child adds its sibling. A mask, since a branch here could not be predicted.
      later += sums[node | 1] & ((node & 1) - 1);
    }
    return later;
  }

  private void closeWord() {
    int word = (next >>> 6) - 1;
    int held = Long.bitCount(open);
    words[word] = open;
    open = 0;
    for (int node = words.length + word; node > 1; node >>>= 1) {
      sums[node] += held;
    }
    if (word == words.length - 1) {
      compact();
    }
  }

  private void compact() {
    int leaves = words.length;
    int held = 0;
    for (int word = 0; word < leaves; word++) {
      sums[word] = held; // The tree is rebuilt below; until then it lends its room.
      held += Long.bitCount(words[word]);
    }
    for (int page = 0; page < stampOf.length; page++) {
      int stamp = stampOf[page];
      if (stamp != FIRST_USE) {
        stampOf[page] = sums[stamp >>> 6] + Long.bitCount(words[stamp >>> 6] & ((1L << stamp) - 1));
      }
    }
    for (int word = 0; word < leaves; word++) {
      words[word] = word < held >>> 6 ? -1L : 0;
      sums[leaves + word] = Long.bitCount(words[word]);
    }
    for (int node = leaves - 1; node > 1; node--) {
      sums[node] = sums[2 * node] + sums[2 * node + 1];
    }
    open = (1L << held) - 1;
    next = held;
  }
}
