package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import java.util.Arrays;

/** Frames in the order of a time stamp, so that the stale ones are found without a search. */
final class FramesByTime {
  private final IdList order = new IdList(0);
  private long[] stamps = new long[0];

  /** Makes room for this many frames. */
  void grow(int frames) {
    order.grow(frames);
    stamps = Arrays.copyOf(stamps, frames);
  }

  /** Stamps a frame with a time no earlier than any other, and lists it if it is not listed. */
  void stamp(int frame, long time) {
    stamps[frame] = time;
    order.putLast(frame);
  }

  /** The frame's last stamp, even if it is no longer listed. */
  long stampOf(int frame) {
    return stamps[frame];
  }

  int prefetch(int frame) {
    return order.prefetch(frame) + (int) stamps[frame];
  }

  boolean anyBefore(long time) {
    return !order.isEmpty() && stamps[order.head()] < time;
  }

  int removeOldest() {
    return order.removeHead();
  }

  void remove(int frame) {
    order.remove(frame);
  }

  /** The listed frames' pages, the oldest stamp first. */
  int[] pagesIn(Frames frames) {
    return order.pagesIn(frames);
  }
}
