package dev.pagelens.internal.system.result;

/** How a process ended. */
public enum Ending {
  EXITED,
  ILLEGAL_ACCESS,
  OUT_OF_MEMORY,
  /** One of its instructions kept faulting. */
  STUCK,
  /** Its parent ended before the fork. */
  NEVER_STARTED
}
