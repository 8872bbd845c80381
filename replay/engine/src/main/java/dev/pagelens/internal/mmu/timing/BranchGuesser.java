package dev.pagelens.internal.mmu.timing;

/**
 * Guesses each access's site from those before it, as a processor guesses branches. Only branches
 * that choose between accesses show in a trace.
 */
final class BranchGuesser {
  private static final int SLOT_BITS = 12;

  /** The history keeps a site until 21 others have followed. */
  private static final int HISTORY_SHIFT = 3;

  /** By history: 1 more than the site that came next, above a bit for a guess that came true. */
  private final int[] guesses = new int[1 << SLOT_BITS];

  /** By history: how long before its last wrong guess the one before that was. */
  private final long[] gaps = new long[guesses.length];

  private long history;
  private long gap;

  /** Takes the next access's site; true if the processor had guessed another. */
  boolean surprisedBy(int site) {
    int slot = (int) ((history * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    history = (history << HISTORY_SHIFT) ^ (((site + 1) * 0x9E3779B1) >>> Short.SIZE);
    gap++;
    int confirmed = (site + 1) << 1 | 1;
    return guesses[slot] != confirmed && learn(slot, confirmed);
  }

  private boolean learn(int slot, int confirmed) {
    int guess = guesses[slot];
    if ((guess | 1) == confirmed || guess == 0) {
      guesses[slot] = confirmed;
      return false;
    }
    // A guess that has come true survives one failure.
    guesses[slot] = (guess & 1) != 0 ? guess - 1 : confirmed - 1;
    // A loop that is as long as it was last time ends as expected.
    boolean surprised = gaps[slot] != gap;
    gaps[slot] = gap;
    gap = 0;
    return surprised;
  }
}
