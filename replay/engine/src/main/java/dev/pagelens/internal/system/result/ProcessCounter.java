package dev.pagelens.internal.system.result;

/** Something that is counted for each process. */
public enum ProcessCounter {
  REFERENCES,
  /** Faults that read the disk. */
  MAJOR_FAULTS,
  /** Faults that did not. */
  MINOR_FAULTS,
  /** Minor faults on a page of heap or stack that was never written. */
  ZERO_FILLS,
  /** Minor faults on a page that was still on the free list. */
  RECLAIMS,
  /** Minor faults on a page that another process had brought in. */
  SHARED_FAULTS,
  /** Faults that copied a page on a write. */
  COPIES,
  /** Faults that were given no frame, and waited for the page daemon. */
  FRAME_WAITS,
  FILE_READS,
  FILE_WRITES,
  SWAP_READS,
  SWAP_WRITES,
  COMPRESSIONS,
  EXPANSIONS,
  /** Pages brought in unasked that were then used. */
  PREPAGED_USEFUL,
  /** Pages brought in unasked that left unused. */
  PREPAGED_WASTED,
  /** Times that the whole process was swapped out. */
  SUSPENSIONS,
  /** Times that an instruction started again. */
  RESTARTS,
  /** Copies that a restart made give the wrong bytes. */
  WRONG_COPIES,
  TLB_HITS,
  TLB_MISSES,
  /** Nanoseconds of the program's own work. */
  CPU_NANOS
}
