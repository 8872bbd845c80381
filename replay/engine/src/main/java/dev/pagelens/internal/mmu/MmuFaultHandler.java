package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.mmu.cache.CacheHierarchy;
import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.table.PageTable;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The operating system's half of a page fault: a victim leaves, by way of swap if it is dirty, and
 * the page is loaded. {@link Memory} and its policy choose the frames, just as in a plain replay.
 */
final class MmuFaultHandler implements Memory.Listener {
  private static final int NO_SLOT = -1;

  private final Memory memory;
  private final PageTable table;
  private final @Nullable Tlb tlb;
  private final CacheHierarchy caches;
  private final @Nullable Narration narration;
  private final SwapSpace swap = new SwapSpace(SwapSpace.UNLIMITED);

  /**
   * By frame, the slot with a copy of its page. A page keeps its slot, so a clean one just goes.
   */
  private int[] copyIn = new int[0];

  private long loads;
  private long fileReads;
  private long swapIns;
  private long swapOuts;

  MmuFaultHandler(
      Memory memory,
      PageTable table,
      @Nullable Tlb tlb,
      CacheHierarchy caches,
      @Nullable Narration narration) {
    this.memory = memory;
    this.table = table;
    this.tlb = tlb;
    this.caches = caches;
    this.narration = narration;
  }

  /** Loads a valid page that is not present, as the faulting reference; returns its new entry. */
  long load(int page, long entry, boolean write, long nextUse) {
    memory.reference(page, write, nextUse);
    int frame = memory.frameOf(page);
    if (frame >= copyIn.length) {
      copyIn = Arrays.copyOf(copyIn, 2 * frame + 16);
    }
    // Arithmetic on the bits, since no branch on where a page comes from could be predicted.
    int swapped = Long.bitCount(entry & PageTableEntry.SWAPPED);
    copyIn[frame] = PageTableEntry.place(entry) | (swapped - 1);
    loads++;
    swapIns += swapped;
    fileReads += Long.bitCount(entry & PageTableEntry.FILE) & ~swapped;
    if (narration != null) {
      narration.add(new MmuEvent.Loaded(sourceOf(entry), copyIn[frame], frame));
    }
    long loaded =
        PageTableEntry.inFrame(entry, frame)
            | PageTableEntry.REFERENCED
            | (write ? PageTableEntry.MODIFIED : 0);
    table.set(page, loaded);
    return loaded;
  }

  private static PageSource sourceOf(long entry) {
    if (PageTableEntry.has(entry, PageTableEntry.SWAPPED)) {
      return PageSource.SWAP;
    }
    return PageTableEntry.has(entry, PageTableEntry.FILE) ? PageSource.FILE : PageSource.ZERO_FILL;
  }

  /** Like a real kernel, this goes by the M bit in the page table. */
  @Override
  public void evicting(int page, int frame, boolean dirtyForPolicy) {
    long entry = table.get(page);
    boolean dirty = PageTableEntry.has(entry, PageTableEntry.MODIFIED);
    // An entry or line that stayed behind would give the page's accesses another page's data.
    boolean inTlb = tlb != null && tlb.invalidate(page);
    caches.flushPage(page);
    writeBackIfDirty(frame, entry);
    table.set(page, PageTableEntry.evicted(entry, copyIn[frame]));
    if (narration != null) {
      String reason = memory.policy().reason(frame, narration.names());
      narration.add(
          new MmuEvent.Evicted(narration.name(page), frame, reason, dirty, copyIn[frame], inTlb));
    }
  }

  @Override
  public void cleaned(int page, int frame) {
    writeBackIfDirty(frame, table.get(page));
    long entry = table.get(page) & ~PageTableEntry.MODIFIED;
    table.set(page, entry);
    if (tlb != null) {
      // Otherwise the next write would hit an entry that has M, and never tell the table.
      tlb.update(page, entry);
    }
    if (narration != null) {
      narration.add(new MmuEvent.Cleaned(narration.name(page), copyIn[frame]));
    }
  }

  private void writeBackIfDirty(int frame, long entry) {
    int dirty = Long.bitCount(entry & PageTableEntry.MODIFIED);
    swapOuts += dirty;
    if (copyIn[frame] * dirty == NO_SLOT) {
      copyIn[frame] = swap.allocate();
    }
  }

  PagingCounts counts() {
    return new PagingCounts(
        loads - fileReads - swapIns,
        fileReads,
        swapIns,
        memory.evictions(),
        swapOuts,
        swap.peak(),
        memory.resident());
  }
}
