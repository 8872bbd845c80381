package dev.pagelens.internal.mmu;

/**
 * What the page faults of a run did.
 *
 * @param sharedFaults faults that found a shared page in memory, and only mapped it
 * @param writebacks dirty pages written to swap
 * @param swapSlots the slots that this took
 * @param resident pages in memory at the end
 */
public record PagingCounts(
    long zeroFills,
    long fileReads,
    long swapIns,
    long sharedFaults,
    long evictions,
    long writebacks,
    int swapSlots,
    int resident) {
  public long faults() {
    return zeroFills + fileReads + swapIns + sharedFaults;
  }
}
