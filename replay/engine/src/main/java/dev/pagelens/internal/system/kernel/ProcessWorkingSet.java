package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.LoadControlConfig;
import org.jspecify.annotations.Nullable;

/**
 * The pages that a process used in the last so many of its references.
 *
 * <p>To estimate it, a kernel reads and clears the R bits at intervals and keeps a window's worth
 * of readings. That finds the pages used since the oldest reading, so it is the exact working set
 * of a window whose start moves in jumps.
 */
final class ProcessWorkingSet {
  private final long interval;
  private final long readings;

  // The pages by last use, linked through their entries.
  private @Nullable PageMapping oldest;
  private @Nullable PageMapping newest;
  private int size;
  private int lastSize;

  ProcessWorkingSet(LoadControlConfig.WorkingSets rules) {
    interval = rules.estimateEvery();
    readings = (rules.window() + interval - 1) / interval;
  }

  int size() {
    return size;
  }

  /** A page has just been used. */
  void add(PageMapping entry) {
    if (entry.inWorkingSet) {
      remove(entry);
    }
    entry.older = newest;
    entry.newer = null;
    if (newest == null) {
      oldest = entry;
    } else {
      newest.newer = entry;
    }
    newest = entry;
    entry.inWorkingSet = true;
    size++;
  }

  /**
   * Drops the pages that have left the window by this virtual time.
   *
   * @return whether the size differs from that after the last call
   */
  boolean advance(long virtualTime) {
    long before = (virtualTime / interval - readings) * interval;
    while (oldest != null && oldest.lastUse <= before) {
      // Its return must end the process's turn, since it may be one page too many.
      oldest.access = PageMapping.TRAP;
      remove(oldest);
    }
    boolean resized = size != lastSize;
    lastSize = size;
    return resized;
  }

  private void remove(PageMapping entry) {
    if (entry.older == null) {
      oldest = entry.newer;
    } else {
      entry.older.newer = entry.newer;
    }
    if (entry.newer == null) {
      newest = entry.older;
    } else {
      entry.newer.older = entry.older;
    }
    entry.inWorkingSet = false;
    size--;
  }
}
