package dev.pagelens.internal.system.config;

import dev.pagelens.internal.memory.PolicyFactory;

/** Who chooses the pages that leave memory. */
public sealed interface PagingConfig {
  /** How the frames are shared out under local replacement. */
  enum Allocation {
    EQUAL,
    PROPORTIONAL,
    PRIORITY
  }

  /** One policy over all frames. */
  record Global(PolicyFactory policy) implements PagingConfig {}

  /** One policy for each process, over its share of the frames. */
  record Local(PolicyFactory policy, Allocation allocation, int minFrames)
      implements PagingConfig {}

  /**
   * Classic Unix. The watermarks are free frames, and the scan rates are frames a second.
   *
   * @param interval nanoseconds between the daemon's wake-ups
   * @param refuseBelow with fewer free frames, a fault gets none
   * @param launchPrepage the most pages that are read onto the free list when a process starts
   */
  record Daemon(
      int minfree,
      int desfree,
      int lotsfree,
      int maxfree,
      long slowscan,
      long fastscan,
      int spread,
      long interval,
      int cluster,
      int refuseBelow,
      int launchPrepage)
      implements PagingConfig {}
}
