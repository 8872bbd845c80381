package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.mmu.cache.CacheHierarchy;
import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.table.PageTable;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import java.util.Arrays;
import java.util.List;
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
  private final AddressSpaces spaces;
  private final SharedPages shared;
  private final SwapSpace swap = new SwapSpace(SwapSpace.UNLIMITED);

  /**
   * By frame, the slot with a copy of its page. A page keeps its slot, so a clean one just goes.
   */
  private int[] copyIn = new int[0];

  private int[] pageInSlot = new int[0];

  private long loads;
  private long sharedFaults;
  private long fileReads;
  private long swapIns;
  private long swapOuts;

  MmuFaultHandler(
      AddressSpaces spaces,
      Memory memory,
      PageTable table,
      @Nullable Tlb tlb,
      CacheHierarchy caches,
      @Nullable Narration narration) {
    this.spaces = spaces;
    shared = new SharedPages(spaces, table, tlb);
    this.memory = memory;
    this.table = table;
    this.tlb = tlb;
    this.caches = caches;
    this.narration = narration;
  }

  /** Makes a valid page present, as the faulting reference; returns its new entry. */
  long load(int page, long entry, boolean write, long nextUse) {
    if (PageTableEntry.has(entry, PageTableEntry.SHARED)) {
      return loadShared(page, entry, write, nextUse);
    }
    int frame = readIn(page, entry, write, nextUse);
    long loaded = map(page, entry, frame, write);
    if (narration != null) {
      narration.add(new MmuEvent.Loaded(sourceOf(entry), copyIn[frame], frame));
    }
    return loaded;
  }

  private long loadShared(int page, long entry, boolean write, long nextUse) {
    long record = shared.get(page);
    int id = spaces.physicalId(page);
    int frame = memory.frameOf(id);
    MmuEvent event;
    if (frame < 0) {
      long source = record == PageTableEntry.NONE ? entry : record;
      frame = readIn(id, source, write, nextUse);
      shared.set(page, PageTableEntry.inFrame(entry, frame));
      event = new MmuEvent.Loaded(sourceOf(source), copyIn[frame], frame);
    } else {
      sharedFaults += memory.weight();
      List<Integer> displaced = table.inverted() ? shared.mappers(page) : List.of();
      if (!displaced.isEmpty()) {
        shared.unmap(page);
      }
      memory.reference(id, write, nextUse);
      event =
          new MmuEvent.Mapped(
              frame,
              narration == null || displaced.isEmpty() ? null : narration.name(displaced.get(0)));
    }
    boolean dirty = write || PageTableEntry.has(record, PageTableEntry.MODIFIED);
    long loaded = map(page, entry, frame, table.inverted() ? dirty : write);
    if (narration != null) {
      narration.add(event);
    }
    return loaded;
  }

  /** Gets a frame for a page, and fills it from where the entry says. */
  private int readIn(int page, long entry, boolean write, long nextUse) {
    memory.reference(page, write, nextUse);
    int frame = memory.frameOf(page);
    if (frame >= copyIn.length) {
      copyIn = Arrays.copyOf(copyIn, 2 * frame + 16);
    }
    // Arithmetic on the bits, since no branch on where a page comes from could be predicted.
    int swapped = Long.bitCount(entry & PageTableEntry.SWAPPED);
    copyIn[frame] = PageTableEntry.place(entry) | (swapped - 1);
    long weight = memory.weight();
    loads += weight;
    swapIns += swapped * weight;
    fileReads += (Long.bitCount(entry & PageTableEntry.FILE) & ~swapped) * weight;
    return frame;
  }

  private long map(int page, long entry, int frame, boolean dirty) {
    long loaded =
        PageTableEntry.inFrame(entry, frame)
            | PageTableEntry.REFERENCED
            | (dirty ? PageTableEntry.MODIFIED : 0);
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
    long entry = record(page);
    caches.flushPage(page);
    writeBackIfDirty(page, frame, entry);
    long evicted = PageTableEntry.evicted(entry, copyIn[frame]);
    // An entry or line that stayed behind would give the page's accesses another page's data.
    boolean inTlb;
    if (PageTableEntry.has(entry, PageTableEntry.SHARED)) {
      inTlb = shared.unmap(page);
      shared.set(page, evicted);
    } else {
      inTlb = tlb != null && tlb.invalidate(page);
      table.set(page, evicted);
    }
    if (narration != null && narration.heard()) {
      boolean dirty = PageTableEntry.has(entry, PageTableEntry.MODIFIED);
      String reason = memory.policy().reason(frame, narration::physicalName);
      narration.add(
          new MmuEvent.Evicted(
              narration.physicalName(page), frame, reason, dirty, copyIn[frame], inTlb));
    }
  }

  @Override
  public void cleaned(int page, int frame) {
    long entry = record(page);
    writeBackIfDirty(page, frame, entry);
    if (PageTableEntry.has(entry, PageTableEntry.SHARED)) {
      shared.set(page, entry & ~PageTableEntry.MODIFIED);
      shared.mappers(page).forEach(this::clearModified);
    } else {
      clearModified(page);
    }
    if (narration != null) {
      narration.add(new MmuEvent.Cleaned(narration.physicalName(page), frame, copyIn[frame]));
    }
  }

  private void clearModified(int page) {
    long entry = table.get(page) & ~PageTableEntry.MODIFIED;
    table.set(page, entry);
    if (tlb != null) {
      // Otherwise the next write would hit an entry that has M, and never tell the table.
      tlb.update(page, entry);
    }
  }

  private void writeBackIfDirty(int page, int frame, long entry) {
    int dirty = Long.bitCount(entry & PageTableEntry.MODIFIED);
    swapOuts += (long) dirty * memory.weight();
    // True for a dirty page without a slot, in one branch that is seldom taken.
    if (copyIn[frame] * dirty == NO_SLOT) {
      int slot = swap.allocate();
      if (slot == pageInSlot.length) {
        pageInSlot = Arrays.copyOf(pageInSlot, 2 * slot + 16);
      }
      pageInSlot[slot] = page;
      copyIn[frame] = slot;
    }
  }

  /** Where a page is and whether it is dirty: its entry, or the one record of a shared page. */
  long record(int page) {
    return spaces.isShared(page) ? shared.get(page) : table.get(page);
  }

  /** The page that a slot was given to. */
  int pageInSlot(int slot) {
    return pageInSlot[slot];
  }

  PagingCounts counts() {
    return new PagingCounts(
        loads - fileReads - swapIns,
        fileReads,
        swapIns,
        sharedFaults,
        memory.evictions(),
        swapOuts,
        swap.peak(),
        memory.resident());
  }
}
