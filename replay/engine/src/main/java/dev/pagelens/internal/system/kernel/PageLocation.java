package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.result.ProcessCounter;
import org.jspecify.annotations.Nullable;

/** Where a page is found when a process needs it. */
enum PageLocation {
  FILE(null, "read from its file"),
  SWAP(null, "read from swap"),
  SHARED(ProcessCounter.SHARED_FAULTS, "already in memory, shared"),
  FREE_LIST(ProcessCounter.RECLAIMS, "reclaimed from the free list"),
  COMPRESSED(null, "expanded from compressed memory"),
  ZERO(ProcessCounter.ZERO_FILLS, "filled with zeros");

  /** What counts the faults that find their page here, besides the major and minor ones. */
  final @Nullable ProcessCounter counter;

  /** How the log says that a page came from here. */
  final String words;

  PageLocation(@Nullable ProcessCounter counter, String words) {
    this.counter = counter;
    this.words = words;
  }

  static PageLocation of(Page page) {
    if (page.frame != Page.NONE) {
      return page.resident ? SHARED : FREE_LIST;
    }
    return page.dirty ? COMPRESSED : page.slot != Page.NONE ? SWAP : page.inFile ? FILE : ZERO;
  }

  boolean onDisk() {
    return this == FILE || this == SWAP;
  }
}
