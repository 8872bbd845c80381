package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.EventKind;
import dev.pagelens.internal.system.config.SystemConfig;
import dev.pagelens.internal.system.result.ProcessCounter;
import dev.pagelens.internal.text.Amounts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The trap handler: page faults, copy-on-write, and the upkeep of R and M bits.
 *
 * <p>A fault completes its reference on the spot, and the process then waits for the disk. So a
 * page cannot be stolen before it is used, and every fault makes progress.
 */
final class TrapHandler {
  /** Where a fault finds its page. */
  private enum Source {
    FILE(null, "read from its file"),
    SWAP(null, "read from swap"),
    SHARED(ProcessCounter.SHARED_FAULTS, "already in memory, shared"),
    FREE_LIST(ProcessCounter.RECLAIMS, "reclaimed from the free list"),
    COMPRESSED(null, "expanded from compressed memory"),
    ZERO(ProcessCounter.ZERO_FILLS, "filled with zeros");

    private final @Nullable ProcessCounter counter;
    private final String words;

    Source(@Nullable ProcessCounter counter, String words) {
      this.counter = counter;
      this.words = words;
    }

    static Source of(Page page) {
      if (page.frame != Page.NONE) {
        return page.resident ? SHARED : FREE_LIST;
      }
      return page.dirty ? COMPRESSED : page.slot != Page.NONE ? SWAP : page.inFile ? FILE : ZERO;
    }

    boolean major() {
      return this == FILE || this == SWAP;
    }
  }

  private final SystemConfig config;
  private final Cpu cpu;
  private final Scheduler scheduler;
  private final CoreMap core;
  private final BackingStore store;
  private final PageIn pageIn;
  private final PageOut pageOut;
  private final @Nullable PageDaemon daemon;
  private final EventLog log;

  TrapHandler(SystemConfig config, KernelServices parts, @Nullable PageDaemon daemon) {
    this.config = config;
    this.cpu = parts.cpu();
    this.scheduler = parts.scheduler();
    this.core = parts.core();
    this.store = parts.store();
    this.pageIn = parts.pageIn();
    this.pageOut = parts.pageOut();
    this.daemon = daemon;
    this.log = parts.log();
  }

  /**
   * Makes a reference for the running process, which may block.
   *
   * @return false if no frame was free, so that the reference must be tried again
   */
  boolean reference(PageMapping entry, boolean write, long nextUse) {
    ProcessControlBlock process = entry.process;
    boolean copy = write && entry.copyOnWrite();
    if (daemon != null && core.free() == 0 && (copy || !entry.page.resident)) {
      process.counts.add(ProcessCounter.FRAME_WAITS);
      if (log.takes(EventKind.FAULT)) {
        log.add(EventKind.FAULT, process.name(), "waits for a free frame for " + entry.name());
      }
      scheduler.block(process, ProcessControlBlock.State.PAGING, daemon.callForHelp());
      return false;
    }
    long readyAt =
        copy || !entry.present ? fault(entry, write, copy, nextUse) : hit(entry, write, nextUse);
    noteUse(entry, write);
    if (readyAt > cpu.now) {
      process.restart = entry;
      scheduler.block(process, ProcessControlBlock.State.PAGING, readyAt);
    } else {
      cpu.execute(entry);
    }
    return true;
  }

  /** Tells the page's policy; returns when the page can be used. */
  private static long hit(PageMapping entry, boolean write, long nextUse) {
    if (entry.page.pool != null) {
      entry.page.pool.reference(entry.page, write, nextUse);
    }
    return entry.page.readyAt;
  }

  /** Handles a fault; returns when the page can be used. */
  private long fault(PageMapping entry, boolean write, boolean copy, long nextUse) {
    ProcessControlBlock process = entry.process;
    Source source = Source.of(entry.page);
    long sourceReadyAt = entry.page.frame == Page.NONE ? 0 : entry.page.readyAt;
    process.counts.add(source.major() ? ProcessCounter.MAJOR_FAULTS : ProcessCounter.MINOR_FAULTS);
    if (copy || source.counter != null) {
      process.counts.add(copy ? ProcessCounter.COPIES : Objects.requireNonNull(source.counter));
    }
    cpu.kernel(config.timing().fault());
    pageOut.lastEvicted = null;
    int prepaged = 0;
    if (copy) {
      copy(entry, nextUse);
    } else if (source == Source.SHARED) {
      pageIn.map(entry);
      hit(entry, write, nextUse);
    } else {
      if (source.major() && config.storage().prepage() > 0) {
        prepaged = pageIn.prepageNeighbours(entry, config.storage().prepage());
      }
      pageIn.load(entry, write, nextUse);
    }
    long readyAt = Math.max(sourceReadyAt, pageIn.transfer());
    if (copy || (source != Source.SHARED && source != Source.FREE_LIST)) {
      readyAt = Math.max(readyAt, core.writtenAt(entry.page.frame));
    }
    entry.page.readyAt = readyAt;
    if (log.takes(EventKind.FAULT)) {
      log.add(EventKind.FAULT, process.name(), describe(entry, source, copy, prepaged));
    }
    return readyAt;
  }

  private void copy(PageMapping entry, long nextUse) {
    Page copy = new Page(entry.process, false, false);
    pageIn.fetch(entry.process, entry.page, copy);
    countIfPrepaged(entry.page);
    pageOut.unshare(entry);
    entry.page = copy;
    copy.share(entry);
    pageIn.place(entry, true, nextUse);
  }

  /** Keeps what the hardware and the kernel know of a page, and lets like references pass. */
  private void noteUse(PageMapping entry, boolean write) {
    ProcessControlBlock process = entry.process;
    Page page = entry.page;
    page.referenced = true;
    if (write && !page.dirty) {
      store.discard(page);
      page.dirty = true;
      page.owner = process;
    }
    countIfPrepaged(page);
    entry.lastUse = ++process.virtualTime;
    if (process.workingSet != null) {
      process.workingSet.add(entry);
    }
    if (page.pool == process.pool && !cpu.hasTlb()) {
      entry.poolId = page.poolId;
      entry.access = page.dirty && !entry.copyOnWrite() ? PageMapping.READ_WRITE : PageMapping.READ;
    }
  }

  private static void countIfPrepaged(Page page) {
    if (page.prepagedFor != null) {
      page.prepagedFor.counts.add(ProcessCounter.PREPAGED_USEFUL);
      page.prepagedFor = null;
    }
  }

  private String describe(PageMapping entry, Source source, boolean copy, int prepaged) {
    StringBuilder text = new StringBuilder(source.major() ? "major" : "minor");
    text.append(" fault on ").append(entry.name()).append(": ");
    text.append(
        !copy ? source.words : source.major() ? source.words + " as a copy" : "copied on write");
    if (prepaged > 0) {
      text.append(" with ").append(Amounts.count(prepaged, "neighbour"));
    }
    PageMapping victim = pageOut.lastEvicted;
    if (victim != null) {
      String whose = victim.process == entry.process ? "" : victim.process.name() + "'s ";
      text.append("; evicts ").append(victim.page.shareCount > 1 ? "shared " : whose);
      text.append(victim.name()).append(pageOut.lastWasDirty ? ", dirty" : "");
    }
    return text.toString();
  }
}
