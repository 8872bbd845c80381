package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import java.util.Arrays;

/**
 * Frames or page ids in an order, from head to tail, as a ring of links in an array. Every change
 * takes constant time, and moving the head to the tail only turns the ring.
 */
final class IdList {
  static final int NONE = -1;

  /**
   * An id's node is the index 2 * id. There is its next node, or {@link #NONE} while it is not in
   * the list, and beside it, in the same cache line, its previous node.
   */
  private int[] links = new int[0];

  /** The head's node, or {@link #NONE}. */
  private int first = NONE;

  private int size;

  /** An empty list for ids below this. */
  IdList(int ids) {
    grow(ids);
  }

  /** Makes room for ids below this. */
  void grow(int ids) {
    int known = links.length;
    links = Arrays.copyOf(links, 2 * ids);
    Arrays.fill(links, known, links.length, NONE);
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int id) {
    return links[2 * id] != NONE;
  }

  /** See {@link dev.pagelens.internal.memory.Policy#prefetch}. */
  int prefetch(int id) {
    return links[2 * id];
  }

  /** The first id, or {@link #NONE}. */
  int head() {
    return first >> 1;
  }

  /** The last id; the list must not be empty. */
  int tail() {
    return links[first + 1] >> 1;
  }

  /** The id after this one, or {@link #NONE} after the tail. */
  int after(int id) {
    return links[2 * id] == first ? NONE : links[2 * id] >> 1;
  }

  /** Adds an id that is not in the list. */
  void addLast(int id) {
    if (size++ == 0) {
      first = 2 * id;
      join(first, first);
    } else {
      linkLast(2 * id);
    }
  }

  /** Puts an id at the tail, whether or not it is in the list. */
  void putLast(int id) {
    if (contains(id)) {
      moveToTail(id);
    } else {
      addLast(id);
    }
  }

  /** Takes an id out, and tells whether it was in the list. */
  boolean remove(int id) {
    if (!contains(id)) {
      return false;
    }
    int node = 2 * id;
    size--;
    if (node == first) {
      first = size == 0 ? NONE : links[node];
    }
    unlink(node);
    links[node] = NONE;
    return true;
  }

  int removeHead() {
    int id = head();
    remove(id);
    return id;
  }

  /** Moves the head to the tail. */
  void turn() {
    first = links[first];
  }

  /** Moves an id that is in the list. */
  void moveToTail(int id) {
    int node = 2 * id;
    if (node == first) {
      turn();
    } else {
      unlink(node);
      linkLast(node);
    }
  }

  private void linkLast(int node) {
    join(links[first + 1], node);
    join(node, first);
  }

  private void unlink(int node) {
    join(links[node + 1], links[node]);
  }

  private void join(int before, int after) {
    links[before] = after;
    links[after + 1] = before;
  }

  /** The ids from head to tail. */
  int[] toArray() {
    int[] ids = new int[size];
    for (int i = 0, node = first; i < size; i++, node = links[node]) {
      ids[i] = node >> 1;
    }
    return ids;
  }

  /** For a list of frames: their pages from head to tail. */
  int[] pagesIn(Frames frames) {
    return Arrays.stream(toArray()).map(frames::page).toArray();
  }
}
