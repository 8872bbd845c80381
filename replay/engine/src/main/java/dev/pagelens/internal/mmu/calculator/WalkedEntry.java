package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.mmu.table.PageTableEntry;
import org.jspecify.annotations.Nullable;

/**
 * One entry that a walk read.
 *
 * @param at its physical address, where the tables lie in a dump of memory
 * @param raw its bits, where they were given
 * @param frame what a present entry points to; null for a table whose place is not given
 * @param rights the protection bits, as in an {@link PageTableEntry}
 */
public record WalkedEntry(
    long index,
    @Nullable Long at,
    @Nullable Long raw,
    State state,
    @Nullable Long frame,
    long rights) {
  /** What an entry says. */
  public enum State {
    PRESENT,
    /** Valid, but not in memory. */
    ABSENT,
    INVALID,
    /** The table has no such entry. */
    MISSING
  }

  /** An entry given as bits: one says whether it is valid, and those below it are the frame. */
  static WalkedEntry decode(long index, @Nullable Long at, long raw, int validBit) {
    boolean valid = (raw >>> validBit & 1) != 0;
    Long frame = valid ? raw & ((1L << validBit) - 1) : null;
    return new WalkedEntry(
        index, at, raw, valid ? State.PRESENT : State.INVALID, frame, PageTableEntry.ALL_RIGHTS);
  }

  /** An entry that leads to no frame of a page. */
  static WalkedEntry of(long index, State state) {
    return new WalkedEntry(index, null, null, state, null, PageTableEntry.ALL_RIGHTS);
  }
}
