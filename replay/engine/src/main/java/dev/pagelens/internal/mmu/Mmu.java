package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.mmu.cache.CacheHierarchy;
import dev.pagelens.internal.mmu.cache.SiteCounter;
import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.table.PageTable;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Op;
import org.jspecify.annotations.Nullable;

/**
 * The path of a reference: TLB, page-table walk, fault, and on through the caches to memory.
 *
 * <p>Batches need {@link Column#ACCESS} and {@link Column#ORIGIN}.
 */
final class Mmu {
  private static final byte FETCH = Op.FETCH.code();

  /** By the code of an {@link Op}: the bits with which an entry lets it pass and stays as it is. */
  private static final long[] PLAIN_HIT = {
    PageTableEntry.READ,
    PageTableEntry.WRITE | PageTableEntry.MODIFIED,
    PageTableEntry.EXECUTE,
    PageTableEntry.WRITE | PageTableEntry.MODIFIED
  };

  final AddressSpaces spaces;
  final @Nullable Tlb tlb;
  final PageTable table;
  final Memory memory;
  final CacheHierarchy caches;
  final MmuFaultHandler pager;
  private final NextUseSource future;
  private final DeferredHits backlog;
  private final @Nullable Narration narration;
  private final long pageSize;
  private final boolean cached;
  private final boolean virtualCaches;
  private int running = -1;

  /** What translated the last narrated reference; {@link PageTableEntry#NONE} if it was illegal. */
  long lastEntry;

  final SiteCounter references = new SiteCounter();
  final SiteCounter tlbMisses = new SiteCounter();
  final SiteCounter walks = new SiteCounter();
  final SiteCounter faults = new SiteCounter();
  long segmentationFaults;
  long protectionFaults;
  long switches;

  /** With caches, by level: the references served there that did not fault. */
  final long[] served = new long[CacheHierarchy.MEMORY + 1];

  /** With caches: the faulting references that went on to main memory. */
  long faultsServedByMemory;

  Mmu(
      MmuSetup setup,
      AddressSpaces spaces,
      Memory memory,
      NextUseSource future,
      @Nullable Narration narration) {
    Hardware machine = setup.machine();
    this.spaces = spaces;
    this.memory = memory;
    this.future = future;
    this.narration = narration;
    backlog = new DeferredHits(setup, memory, future, narration != null);
    pageSize = machine.pageSize();
    tlb = machine.tlb().isEmpty() ? null : new Tlb(machine.tlb());
    table = PageTable.of(machine.table(), spaces.pages(), setup.frames());
    caches = new CacheHierarchy(machine.caches(), pageSize);
    cached = !machine.caches().isEmpty();
    virtualCaches = machine.caches().stream().anyMatch(cache -> cache.virtual());
    pager = new MmuFaultHandler(memory, table, tlb, caches, narration);
    memory.listen(pager);
    if (narration != null) {
      memory.keepHistory();
      caches.listen(lookup -> narration.add(new MmuEvent.CacheAsked(lookup)));
    }
  }

  /** Makes at most {@link DeferredHits#STRETCH} references of a batch. */
  void references(ReferenceBatch batch, int from, int to) {
    references.countAll(batch.site, from, to);
    backlog.startAt(from);
    Tlb shortcut = backlog.waits() && !virtualCaches ? tlb : null;
    boolean separate = spaces.separate();
    for (int i = from; i < to; i++) {
      // Nearly every reference of a program is a hit in the first level that changes no bit.
      boolean plain =
          shortcut != null
              && (!separate || batch.thread[i] == running)
              && shortcut.hitWith(batch.page(i), PLAIN_HIT[batch.op[i] & 3]);
      if (!plain) {
        reference(batch, i);
      } else if (cached && !hitsFirstCache(batch, i)) {
        accessCaches(batch, i, memory.frameOf(batch.page(i)), true);
      }
    }
    backlog.tellBefore(batch, to);
  }

  private void reference(ReferenceBatch batch, int i) {
    int page = batch.page(i);
    int op = batch.op[i];
    spaces.meet(page, batch, i);
    if (spaces.separate() && batch.thread[i] != running) {
      switchTo(batch.thread[i]);
    }
    long entry =
        virtualCaches && servedBeforeMmu(batch, i) ? table.get(page) : find(page, batch.site[i]);
    boolean allowed =
        PageTableEntry.has(entry, PageTableEntry.PRESENT | AddressSpaces.rightFor(op));
    if (!allowed) {
      backlog.tellBefore(batch, i);
      backlog.startAt(i + 1);
      entry = trap(batch, i);
    } else if (!PageTableEntry.has(entry, PLAIN_HIT[op & 3])) {
      setModified(page, entry);
    }
    if (!backlog.waits()) {
      backlog.tellBefore(batch, i + 1);
    }
    lastEntry = entry;
    if (cached && entry != PageTableEntry.NONE) {
      accessCaches(batch, i, PageTableEntry.place(entry), allowed);
    }
  }

  /** The hardware's search for a page's entry: in the TLB, and then in the page table. */
  private long find(int page, int site) {
    if (tlb == null) {
      return walk(page, site);
    }
    long number = spaces.pages().number(page);
    boolean inFirstLevel = tlb.holds(page);
    long entry = tlb.lookup(page, number);
    if (!inFirstLevel) {
      tlbMisses.count(site);
    }
    if (narration != null) {
      narration.add(new MmuEvent.TlbAsked(inFirstLevel ? 1 : entry == Tlb.MISS ? 0 : 2, entry));
    }
    if (entry == Tlb.MISS) {
      entry = walk(page, site);
      if (PageTableEntry.has(entry, PageTableEntry.PRESENT)) {
        fillTlb(page, entry);
      }
    }
    return entry;
  }

  private long walk(int page, int site) {
    walks.count(site);
    long before = table.accesses();
    long entry = table.walk(page);
    if (narration != null) {
      narration.add(new MmuEvent.Walked(table.accesses() - before, entry));
    }
    return entry;
  }

  private void fillTlb(int page, long entry) {
    if (tlb != null) {
      tlb.insert(page, spaces.pages().number(page), entry);
      if (narration != null) {
        narration.add(
            new MmuEvent.TlbFilled(tlb.replaced() < 0 ? null : narration.name(tlb.replaced())));
      }
    }
  }

  /** The first write to a clean page must reach the table, even if it hit in the TLB. */
  private void setModified(int page, long entry) {
    table.set(page, entry | PageTableEntry.MODIFIED);
    if (tlb != null) {
      tlb.update(page, entry | PageTableEntry.MODIFIED);
    }
    tell(new MmuEvent.Modified());
  }

  /** The operating system takes over; returns the entry to retry with, or none if it refuses. */
  private long trap(ReferenceBatch batch, int i) {
    int page = batch.page(i);
    int op = batch.op[i];
    long known = table.get(page);
    long entry = known != PageTableEntry.NONE ? known : spaces.firstEntry(page, op);
    if (!PageTableEntry.has(entry, PageTableEntry.VALID)) {
      segmentationFaults++;
      tell(new MmuEvent.SegmentationFault());
      return PageTableEntry.NONE;
    }
    if (!PageTableEntry.has(entry, AddressSpaces.rightFor(op))) {
      protectionFaults++;
      tell(new MmuEvent.ProtectionFault(entry));
      return PageTableEntry.NONE;
    }
    faults.count(batch.site[i]);
    tell(new MmuEvent.PageFault());
    long loaded = pager.load(page, entry, Op.writes(op), future.nextUse(batch, i));
    fillTlb(page, loaded);
    return loaded;
  }

  private boolean servedBeforeMmu(ReferenceBatch batch, int i) {
    int page = batch.page(i);
    long offset = batch.address[i] - spaces.pages().number(page) * pageSize;
    boolean held =
        caches.servesBeforeMmu(page, offset, batch.size[i], batch.writes(i), batch.op[i] == FETCH);
    if (held) {
      tell(new MmuEvent.Untranslated());
    }
    return held;
  }

  private boolean hitsFirstCache(ReferenceBatch batch, int i) {
    int page = batch.page(i);
    long offset = batch.address[i] - spaces.pages().number(page) * pageSize;
    boolean hit =
        caches.plainHit(page, offset, batch.size[i], batch.writes(i), batch.op[i] == FETCH);
    served[1] += hit ? 1 : 0;
    return hit;
  }

  private void accessCaches(ReferenceBatch batch, int i, int frame, boolean wasPresent) {
    int page = batch.page(i);
    long base = spaces.pages().number(page) * pageSize;
    caches.aim(page, base, frame * pageSize, batch.site[i]);
    int level =
        caches.access(
            batch.address[i] - base, batch.size[i], batch.writes(i), batch.op[i] == FETCH);
    if (wasPresent) {
      served[level]++;
    } else if (level == CacheHierarchy.MEMORY) {
      faultsServedByMemory++;
    }
  }

  private void switchTo(int process) {
    if (running >= 0) {
      switches++;
      if (tlb != null) {
        tlb.contextSwitch();
      }
      caches.contextSwitch();
      tell(new MmuEvent.Switched());
    }
    running = process;
  }

  /** Fires the policy's timer if the batch ends in a tick. */
  void finish(ReferenceBatch batch) {
    if (batch.mark == Mark.TICK) {
      memory.tick();
    }
  }

  private void tell(MmuEvent event) {
    if (narration != null) {
      narration.add(event);
    }
  }
}
