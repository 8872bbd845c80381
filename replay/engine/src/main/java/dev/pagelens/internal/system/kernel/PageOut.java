package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.result.ProcessCounter;
import org.jspecify.annotations.Nullable;

/** Takes pages out of resident sets and out of memory, whoever has chosen them. */
final class PageOut {
  private final Cpu cpu;
  private final CoreMap core;
  private final BackingStore store;
  private final boolean cachesFreedPages;

  /** For the log: an entry of the page that was evicted last, and whether that was dirty. */
  @Nullable PageMapping lastEvicted;

  boolean lastWasDirty;

  /** The pages evicted so far. */
  long evictions;

  PageOut(Cpu cpu, CoreMap core, BackingStore store, boolean cachesFreedPages) {
    this.cpu = cpu;
    this.core = core;
    this.store = store;
    this.cachesFreedPages = cachesFreedPages;
  }

  /** Clears an entry's valid bit. */
  void unmap(PageMapping entry) {
    if (entry.present) {
      entry.present = false;
      entry.allow(EntryColumns.TRAP);
      entry.process.resident.add(-1, cpu.now);
      cpu.invalidate(entry);
    }
  }

  /** Frees a resident page's frame, and saves the page if it is dirty. */
  void evict(Page page) {
    lastEvicted = page.firstSharer;
    lastWasDirty = page.dirty;
    evictions++;
    for (PageMapping entry = page.firstSharer; entry != null; entry = entry.nextSharer) {
      unmap(entry);
    }
    page.endPrepaging(ProcessCounter.PREPAGED_WASTED);
    int frame = page.frame;
    if (cachesFreedPages) {
      core.cache(page);
    } else {
      core.release(page);
    }
    store.save(page, frame);
  }

  /** Writes a dirty page back while it stays resident. */
  void clean(Page page) {
    store.clean(page);
  }

  /** Evicts a resident page that no policy chose. */
  void remove(Page page) {
    leavePool(page);
    evict(page);
  }

  /** Ends an entry's share of its page. The last share takes the page's frame and slot with it. */
  void unshare(PageMapping entry) {
    Page page = entry.page;
    unmap(entry);
    page.unshare(entry);
    if (page.shareCount > 0) {
      return;
    }
    page.endPrepaging(ProcessCounter.PREPAGED_WASTED);
    if (page.ofFile) {
      if (page.resident) {
        remove(page);
      }
      return;
    }
    leavePool(page);
    if (page.frame != Page.NONE) {
      core.release(page);
    }
    store.discard(page);
  }

  private static void leavePool(Page page) {
    if (page.resident && page.pool != null) {
      page.pool.forget(page);
    }
  }
}
