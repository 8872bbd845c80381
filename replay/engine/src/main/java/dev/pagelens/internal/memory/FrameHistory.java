package dev.pagelens.internal.memory;

import java.util.Arrays;

/** For each frame, the steps at which its page was loaded and last used; 0 until noted. */
final class FrameHistory {
  private long[] loadedAt = new long[0];
  private long[] usedAt = new long[0];

  void note(int frame, long step, boolean faulted) {
    if (frame >= usedAt.length) {
      loadedAt = Arrays.copyOf(loadedAt, 2 * frame + 1);
      usedAt = Arrays.copyOf(usedAt, 2 * frame + 1);
    }
    usedAt[frame] = step;
    if (faulted) {
      loadedAt[frame] = step;
    }
  }

  long loadedAt(int frame) {
    return frame < loadedAt.length ? loadedAt[frame] : 0;
  }

  long usedAt(int frame) {
    return frame < usedAt.length ? usedAt[frame] : 0;
  }
}
