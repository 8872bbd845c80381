package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.result.ProcessCounter;
import java.util.ArrayList;
import java.util.List;

/** Brings pages into memory and into resident sets, for a fault or ahead of one. */
final class PageIn {
  private final Cpu cpu;
  private final Disk disk;
  private final CoreMap core;
  private final BackingStore store;

  /** Free frames that no process is given. */
  private final int reserve;

  /** The pages that the next disk request is to read. */
  private final List<Page> reads = new ArrayList<>();

  PageIn(Cpu cpu, Disk disk, CoreMap core, BackingStore store, int reserve) {
    this.reserve = reserve;
    this.cpu = cpu;
    this.disk = disk;
    this.core = core;
    this.store = store;
  }

  /** How many pages a process could be given now. A pool makes room by evicting. */
  int room(ProcessControlBlock process) {
    return process.pool == null ? spare() : process.pool.frames();
  }

  /** The free frames that may be given out. */
  int spare() {
    return Math.max(0, core.free() - reserve);
  }

  /** Sets the valid bit of a resident page's entry. */
  void map(PageMapping entry) {
    if (!entry.present) {
      entry.present = true;
      entry.process.resident.add(1, cpu.now);
    }
  }

  /** Makes an entry's page resident. To a policy this counts as a reference. */
  void load(PageMapping entry, boolean write, long nextUse) {
    fetch(entry.process, entry.page, entry.page);
    store.takeOut(entry.page);
    place(entry, write, nextUse);
  }

  /** Arranges for one page's contents to get into another's frame, or into its own. */
  void fetch(ProcessControlBlock process, Page from, Page to) {
    if (from.onDiskOnly()) {
      process.counts.add(
          from.slot == Page.NONE ? ProcessCounter.FILE_READS : ProcessCounter.SWAP_READS);
      reads.add(to);
    } else if (from.frame == Page.NONE && from.dirty && store.compressed.pages.contains(from)) {
      store.compressed.expand(process);
    }
  }

  /** Gives an entry's page a frame. */
  void place(PageMapping entry, boolean write, long nextUse) {
    Page page = entry.page;
    FramePool pool = entry.process.pool;
    if (pool != null) {
      pool.reference(page, write || page.dirty, nextUse);
    }
    allocate(page);
    store.noteDuplicate(page);
    page.owner = entry.process;
    page.referenced = true;
    map(entry);
  }

  private void allocate(Page page) {
    Page overwritten = core.allocate(page);
    if (overwritten != null) {
      overwritten.endPrepaging(ProcessCounter.PREPAGED_WASTED);
    }
  }

  /** Locks a free frame for a process's page table or user structure, which may have to be read. */
  Page lock(ProcessControlBlock process, boolean read) {
    Page page = new Page(process, false, false);
    page.locked = true;
    allocate(page);
    if (read) {
      process.counts.add(ProcessCounter.SWAP_READS);
      reads.add(page);
    }
    return page;
  }

  /**
   * Reads those of these pages that are on disk into free frames, which move to the free list's
   * tail. The entries stay invalid, so the first reference to each is a minor fault.
   *
   * @return how many were read
   */
  int prepageOntoFreeList(List<PageMapping> entries) {
    List<PageMapping> chosen =
        entries.stream().filter(entry -> entry.page.onDiskOnly()).limit(core.free()).toList();
    for (PageMapping entry : chosen) {
      fetch(entry.process, entry.page, entry.page);
      allocate(entry.page);
      core.cache(entry.page);
      entry.page.prepagedFor = entry.process;
    }
    long end = transfer();
    chosen.forEach(entry -> core.keepBusy(entry.page.frame, end));
    return chosen.size();
  }

  /** Loads a page that nobody has asked for yet. */
  void prepage(PageMapping entry) {
    load(entry, false, 0);
    entry.page.prepagedFor = entry.process;
  }

  /** Prepages those of the pages after a fault's that are on disk; returns how many. */
  int prepageNeighbours(PageMapping faulted, int most) {
    ProcessControlBlock process = faulted.process;
    int room = room(process) - 1;
    List<PageMapping> neighbours = new ArrayList<>();
    for (int ahead = 1; ahead <= most && neighbours.size() < room; ahead++) {
      if (faulted.region.contains(faulted.index + ahead)) {
        PageMapping neighbour = faulted.region.entry(process, faulted.index + ahead);
        if (neighbour.page.onDiskOnly()) {
          neighbours.add(neighbour);
        }
      }
    }
    neighbours.forEach(this::prepage);
    return neighbours.size();
  }

  /**
   * Queues the victims' writes, then one request for all that is to be read.
   *
   * @return when the read ends, or 0 if there is none
   */
  long transfer() {
    store.flush(Integer.MAX_VALUE);
    if (reads.isEmpty()) {
      return 0;
    }
    long end = disk.request(reads.size(), cpu.now);
    for (int i = 0; i < reads.size(); i++) {
      reads.get(i).readyAt = end;
    }
    reads.clear();
    return end;
  }
}
