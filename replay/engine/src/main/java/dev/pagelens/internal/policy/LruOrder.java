package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import java.util.Arrays;

/**
 * Frames or other ids in the order of their last use.
 *
 * <p>A use only notes its time; moving a node of a linked list, as textbooks do, makes a loop over
 * a few pages wait for its own stores. The ids are sorted by time once in a while. The least
 * recently used is then the first in that list that has not been used since, and only when there is
 * none must they be sorted again.
 */
public final class LruOrder {
  // In place of a time: the id is not in the order, and may or may not still be in the list.
  private static final long ABSENT = -1;
  private static final long LEFT = -2;

  /** With more words than this for each id, and a few more, a bit for each time is too wasteful. */
  private static final int MOST_WORDS_AN_ID = 4;

  /** By id, the time of its last use. Sorting renumbers the times to the places in the list. */
  private long[] usedAt = new long[0];

  /** The sorted ids, then those that have come since. */
  private int[] list = new int[0];

  private int listed;
  private int sorted;

  /** The sorted ids before this place have been used again, or have left. */
  private int first;

  private long time;
  private int size;

  // Room for sorting.
  private int[] spare = new int[0];
  private long[] bits = new long[0];
  private int[] bitsBefore = new int[0];

  /** An empty order for ids below this. */
  public LruOrder(int ids) {
    grow(ids);
  }

  /** Makes room for ids below this. */
  public void grow(int ids) {
    int known = usedAt.length;
    usedAt = Arrays.copyOf(usedAt, ids);
    Arrays.fill(usedAt, known, ids, ABSENT);
    list = Arrays.copyOf(list, ids);
  }

  public int size() {
    return size;
  }

  public boolean contains(int id) {
    return usedAt[id] >= 0;
  }

  /** Adds an id that is not in the order, as the most recently used. */
  public void add(int id) {
    if (usedAt[id] == ABSENT) {
      list[listed++] = id;
    }
    size++;
    use(id);
  }

  /** Makes an id that is in the order the most recently used. */
  public void use(int id) {
    usedAt[id] = time++;
  }

  /** The least recently used id; the order must not be empty. */
  public int oldest() {
    int place = first;
    while (place < sorted && usedAt[list[place]] != place) {
      place++;
    }
    if (place == sorted) {
      sort();
      place = 0;
    }
    first = place;
    return list[place];
  }

  /** Takes an id out, if it is in the order. */
  public void remove(int id) {
    if (contains(id)) {
      size--;
      usedAt[id] = LEFT;
    }
  }

  /** The ids, least recently used first. */
  int[] toArray() {
    sort();
    return Arrays.copyOf(list, size);
  }

  /** For an order of frames: their pages, least recently used first. */
  int[] pagesIn(Frames frames) {
    return Arrays.stream(toArray()).map(frames::page).toArray();
  }

  private void sort() {
    if (listed > size) {
      dropLeavers();
    }
    if (spare.length < list.length) {
      spare = new int[list.length];
    }
    long words = time / Long.SIZE + 1;
    if (words <= (long) MOST_WORDS_AN_ID * size + Long.SIZE) {
      markTimes((int) words);
      rankByBits();
    } else {
      rankBySearch();
    }
    int[] old = list;
    list = spare;
    spare = old;
    first = 0;
    sorted = size;
    time = size;
  }

  private void dropLeavers() {
    int kept = 0;
    for (int place = 0; place < listed; place++) {
      int id = list[place];
      if (usedAt[id] == LEFT) {
        usedAt[id] = ABSENT;
      } else {
        list[kept++] = id;
      }
    }
    listed = kept;
  }

  /** Sets a bit for each id's time, and counts the bits before each word. */
  private void markTimes(int words) {
    if (bits.length < words) {
      bits = new long[words + words / 2];
      bitsBefore = new int[bits.length];
    }
    Arrays.fill(bits, 0, words, 0);
    for (int place = 0; place < size; place++) {
      long at = usedAt[list[place]];
      bits[(int) (at >>> 6)] |= 1L << at;
    }
    for (int word = 1; word < words; word++) {
      bitsBefore[word] = bitsBefore[word - 1] + Long.bitCount(bits[word - 1]);
    }
  }

  private void rankByBits() {
    for (int place = 0; place < size; place++) {
      long at = usedAt[list[place]];
      int word = (int) (at >>> 6);
      rank(list[place], bitsBefore[word] + Long.bitCount(bits[word] & ((1L << at) - 1)));
    }
  }

  private void rankBySearch() {
    long[] times = new long[size];
    for (int place = 0; place < size; place++) {
      times[place] = usedAt[list[place]];
    }
    Arrays.sort(times);
    for (int place = 0; place < size; place++) {
      rank(list[place], Arrays.binarySearch(times, usedAt[list[place]]));
    }
  }

  private void rank(int id, int place) {
    usedAt[id] = place;
    spare[place] = id;
  }
}
