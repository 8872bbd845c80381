package dev.pagelens.internal.instrument.chain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/**
 * The values of one method, numbered from 0, and what each is made from.
 *
 * <p>A value has two kinds of source: those that it is computed from, and the branch that decides
 * whether it is computed at all.
 */
final class ValueGraph {
  /** Bounds the time and memory that one method can take. */
  private static final int MOST_LINKS = 1 << 17;

  private int values;
  private int links = 1;

  // Each value has a list of links to its sources. Link 0 ends a list.
  private int[] firstLink = new int[64];
  private int[] nextLink = new int[64];
  private int[] source = new int[64];
  private boolean[] isBranch = new boolean[64];

  /** By value, how long after its sources it is ready. */
  private byte[] cycles = new byte[64];

  /** Kept between searches, since the agent's garbage lies in the program's heap. */
  private int[] pending = {};

  int newValue() {
    if (values == firstLink.length) {
      firstLink = Arrays.copyOf(firstLink, larger(values));
      cycles = Arrays.copyOf(cycles, firstLink.length);
    }
    return values++;
  }

  /** The number that the next value will get. Numbers follow the order of the code. */
  int size() {
    return values;
  }

  /** Notes how long after its sources a value is ready. */
  void takes(int value, int time) {
    cycles[value] = (byte) time;
  }

  void computedFrom(int value, int from) {
    link(value, from, false);
  }

  void decidedBy(int value, int branch) {
    link(value, branch, true);
  }

  private void link(int value, int from, boolean branch) {
    if (links == source.length) {
      nextLink = Arrays.copyOf(nextLink, larger(links));
      source = Arrays.copyOf(source, nextLink.length);
      isBranch = Arrays.copyOf(isBranch, nextLink.length);
    }
    source[links] = from;
    isBranch[links] = branch;
    nextLink[links] = firstLink[value];
    firstLink[value] = links++;
  }

  private static int larger(int length) {
    if (length >= MOST_LINKS) {
      throw new IllegalStateException("the method is too large to analyse");
    }
    return length * 2;
  }

  /** The cycles of the quickest way from a value back to itself through a range of values, or 0. */
  int quickestReturn(int value, int start, int end) {
    // By value: 1 more than the cycles from there to the goal, or 0 if no way is known.
    int[] distance = new int[end];
    ArrayDeque<Integer> improved = new ArrayDeque<>(List.of(value));
    while (!improved.isEmpty()) {
      int user = improved.remove();
      int before = (user == value ? 1 : distance[user]) + cycles[user];
      for (int link = firstLink[user]; link != 0; link = nextLink[link]) {
        int from = source[link];
        boolean usable = !isBranch[link] && (from == value || (start <= from && from < end));
        if (usable && (distance[from] == 0 || before < distance[from])) {
          distance[from] = before;
          improved.add(from);
        }
      }
    }
    return Math.max(0, distance[value] - 1);
  }

  /** For each value, whether it is {@code value} itself or one of its sources, however distant. */
  boolean[] sourcesOf(int value, boolean withBranches) {
    boolean[] found = new boolean[values];
    if (pending.length < values) {
      pending = new int[values];
    }
    int count = 0;
    pending[count++] = value;
    found[value] = true;
    while (count > 0) {
      for (int link = firstLink[pending[--count]]; link != 0; link = nextLink[link]) {
        if (!found[source[link]] && (withBranches || !isBranch[link])) {
          found[source[link]] = true;
          pending[count++] = source[link];
        }
      }
    }
    return found;
  }
}
