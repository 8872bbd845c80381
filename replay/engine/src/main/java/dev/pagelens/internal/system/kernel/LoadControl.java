package dev.pagelens.internal.system.kernel;

import org.jspecify.annotations.Nullable;

/** The medium-term scheduler: decides which processes are in memory. */
interface LoadControl {
  /** Lets every process in, for good. */
  LoadControl NONE = ran -> {};

  /**
   * Called after anything has happened, with the process that has just used the CPU, if one has.
   */
  void review(@Nullable ProcessControlBlock ran);

  /** A process is starting; returns whether it may start in memory. */
  default boolean admit(ProcessControlBlock process) {
    return true;
  }

  /** The references that a process may make before the next review. */
  default long allowance(ProcessControlBlock process) {
    return Long.MAX_VALUE;
  }

  /** The faults that a process is being judged by; null if this control does not count them. */
  default @Nullable Long recentFaults(ProcessControlBlock process) {
    return null;
  }

  /** When a review is due even if nothing happens. */
  default long nextWake() {
    return Long.MAX_VALUE;
  }
}
