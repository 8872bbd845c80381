package dev.pagelens.internal.system.kernel;

/** Says which pool of frames each process draws on. The page daemon needs no pools. */
interface FrameAllocator {

  /** A process has started or has been swapped in. */
  void join(ProcessControlBlock process);

  /** A process has ended or has been swapped out, and its private pages have gone. */
  default void leave(ProcessControlBlock process) {}

  /** Global replacement: one pool for all. */
  static FrameAllocator global(FramePool pool) {
    return process -> process.pool = pool;
  }
}
