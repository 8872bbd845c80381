package dev.pagelens.internal.mmu;

import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.table.PageTable;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operating system's record of the pages that processes share.
 *
 * <p>A process's own entry says only whether that process has the page mapped. Where the page is
 * kept stands here, once. Forward tables let all processes map the frame together. An inverted
 * table has one entry for the frame, so mapping it for one process unmaps it for the other.
 */
final class SharedPages {
  private final AddressSpaces spaces;
  private final PageTable table;
  private final @Nullable Tlb tlb;

  /** By {@link AddressSpaces#physicalId}, an entry as a page of one process would have. */
  private final Map<Integer, Long> records = new HashMap<>();

  SharedPages(AddressSpaces spaces, PageTable table, @Nullable Tlb tlb) {
    this.spaces = spaces;
    this.table = table;
    this.tlb = tlb;
  }

  /** The record, with M set if any process has written; none if the page was never loaded. */
  long get(int page) {
    long record = records.getOrDefault(spaces.physicalId(page), PageTableEntry.NONE);
    for (int mapper : mappers(page)) {
      record |= table.get(mapper) & PageTableEntry.MODIFIED;
    }
    return record;
  }

  void set(int page, long record) {
    records.put(spaces.physicalId(page), record);
  }

  /** The page's ids in the processes that have it mapped now. */
  List<Integer> mappers(int page) {
    return spaces.sharers(spaces.pages().number(page)).stream()
        .filter(one -> PageTableEntry.has(table.get(one), PageTableEntry.PRESENT))
        .toList();
  }

  /** Takes the page out of every table and of the TLB; true if the TLB held it. */
  boolean unmap(int page) {
    set(page, get(page));
    boolean inTlb = false;
    for (int mapper : mappers(page)) {
      table.set(mapper, PageTableEntry.evicted(table.get(mapper), -1));
      inTlb |= tlb != null && tlb.invalidate(mapper);
    }
    return inTlb;
  }
}
