package dev.pagelens.internal.instrument.drain;

/** Maps an event's word and phase to the trace's site, by open addressing. No word is 0. */
final class SiteTable {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** Pairs: a word, then its phase above its site. */
  private long[] entries = new long[1 << 11];

  private int count;

  /** The site, or -1. */
  int get(long word, int phase) {
    long[] table = entries;
    int at = start(word, phase) & (table.length - 2);
    // The usual case has no loop, so that the caller's loop stays simple for the JIT.
    if (table[at] == word && (int) (table[at + 1] >>> 32) == phase) {
      return (int) table[at + 1];
    }
    return search(word, phase, at);
  }

  private int search(long word, int phase, int first) {
    long[] table = entries;
    for (int at = first; ; at += 2) {
      at &= table.length - 2;
      if (table[at] == word && (int) (table[at + 1] >>> 32) == phase) {
        return (int) table[at + 1];
      }
      if (table[at] == 0) {
        return -1;
      }
    }
  }

  int count() {
    return count;
  }

  /** Ensures that the next {@link #put} needs no memory. */
  void makeRoom() {
    if (count * 4 >= entries.length) {
      long[] old = entries;
      entries = new long[old.length * 2];
      count = 0;
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] != 0) {
          put(old[at], (int) (old[at + 1] >>> 32), (int) old[at + 1]);
        }
      }
    }
  }

  void put(long word, int phase, int site) {
    int at = start(word, phase) & (entries.length - 2);
    while (entries[at] != 0) {
      at = (at + 2) & (entries.length - 2);
    }
    entries[at] = word;
    entries[at + 1] = (long) phase << 32 | site;
    count++;
  }

  private static int start(long word, int phase) {
    return (int) (((word + (word >>> 29) + ((long) phase << 11)) * GOLDEN) >>> 36);
  }
}
