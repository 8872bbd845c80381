package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.mmu.calculator.WalkedEntry.State;
import java.util.Arrays;
import java.util.List;

/** The entries of a {@link ListedTable} in arrays, so that millions of them fit a small heap. */
final class ListedEntries {
  private static final List<State> STATES = List.of(State.values());

  private long[] values = new long[16];
  private byte[] states = new byte[16];
  private byte[] rights = new byte[16];
  private int size;

  /** Empty while each entry's page is its place, as in a table of frames alone. */
  private long[] pages = new long[0];

  /** Open addressing over {@link #pages}; each slot is a place plus one. */
  private int[] slots = new int[0];

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** False if the page has an entry already. */
  boolean add(long page, State state, long value, long pageRights) {
    if (find(page, 0) >= 0) {
      return false;
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
      states = Arrays.copyOf(states, values.length);
      rights = Arrays.copyOf(rights, values.length);
    }
    if (pages.length > 0 || page != size) {
      index(page);
    }
    values[size] = value;
    states[size] = (byte) STATES.indexOf(state);
    rights[size++] = (byte) pageRights;
    return true;
  }

  private void index(long page) {
    if (pages.length < values.length) {
      long[] known = pages;
      pages = new long[values.length];
      slots = new int[4 * Integer.highestOneBit(values.length)];
      for (int at = 0; at < size; at++) {
        pages[at] = known.length == 0 ? at : known[at];
        slots[slotOf(pages[at])] = at + 1;
      }
    }
    pages[size] = page;
    slots[slotOf(page)] = size + 1;
  }

  private int slotOf(long page) {
    int slot = (int) ((page * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & (slots.length - 1);
    while (slots[slot] != 0 && pages[slots[slot] - 1] != page) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** The place of an entry whose page differs from this one only in so many low bits, or -1. */
  int find(long page, int lowBits) {
    if (pages.length == 0) {
      long first = page >>> lowBits << lowBits;
      return Long.compareUnsigned(first, size) < 0 ? (int) first : -1;
    }
    if (lowBits == 0) {
      return slots[slotOf(page)] - 1;
    }
    for (int at = 0; at < size; at++) {
      if (pages[at] >>> lowBits == page >>> lowBits) {
        return at;
      }
    }
    return -1;
  }

  State state(int at) {
    return STATES.get(states[at]);
  }

  long value(int at) {
    return values[at];
  }

  long rights(int at) {
    return rights[at];
  }
}
