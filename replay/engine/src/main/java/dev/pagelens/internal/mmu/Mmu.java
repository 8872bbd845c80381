package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.mmu.cache.CacheHierarchy;
import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.table.PageTable;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.SiteCounter;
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
  final NextUseSource future;
  private final @Nullable Narration narration;
  private final long pageSize;
  private final boolean cached;
  private final boolean virtualCaches;
  private final boolean allRights;

  /** Whether the references between two traps can be made part by part, not one by one. */
  private final boolean inRuns;

  private int running = -1;
  private int weight = 1;

  /** What translated the last narrated reference; {@link PageTableEntry#NONE} if it was illegal. */
  long lastEntry;

  final SiteCounter references = new SiteCounter();
  final SiteCounter tlbMisses = new SiteCounter();
  final SiteCounter walks = new SiteCounter();
  final SiteCounter faults = new SiteCounter();
  long entriesWalked;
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

    pageSize = machine.pageSize();
    tlb = machine.tlb().isEmpty() ? null : new Tlb(machine.tlb());
    table = PageTable.of(machine.table(), spaces.pages(), setup.frames());
    caches = new CacheHierarchy(machine.caches(), pageSize);
    cached = !machine.caches().isEmpty();
    virtualCaches = machine.caches().stream().anyMatch(cache -> cache.virtual());
    allRights = !setup.regions().declared();
    inRuns =
        narration == null
            && !virtualCaches
            && !memory.actsOnHits()
            && future.inBatches()
            && !setup.regions().anyShared();
    pager = new MmuFaultHandler(spaces, memory, table, tlb, caches, narration);
    memory.listen(pager);
    if (narration != null) {
      memory.keepHistory();
      caches.listen(lookup -> narration.add(new MmuEvent.CacheAsked(lookup)));
    }
  }

  /** Makes some of a batch's references. */
  void references(ReferenceBatch batch, int from, int to) {
    if (weight != batch.weight) {
      weigh(batch.weight);
    }
    references.addAll(batch, from, to);
    if (!inRuns) {
      for (int i = from; i < to; i++) {
        reference(batch, i);
      }
      return;
    }
    // Until a page moves or another process runs, TLB, policy and caches do not affect each other.
    for (int i = from; i < to; i++) {
      int end = hitsFirstTlbThroughout(batch, i, to) ? to : translateUntilTrap(batch, i, to);
      memory.replay(batch, i, end, null);
      if (cached) {
        accessCaches(batch, i, end);
      }
      i = end;
      if (i < to) {
        reference(batch, i);
      }
    }
  }

  private void weigh(int newWeight) {
    weight = newWeight;
    memory.weigh(weight);
    caches.weigh(weight);
    if (tlb != null) {
      tlb.weigh(weight);
    }
  }

  /** Makes a stretch's look-ups from its summary, if all are hits that change no bit. */
  private boolean hitsFirstTlbThroughout(ReferenceBatch batch, int from, int to) {
    int start = batch.lastUses.start(from, to);
    if (start < 0 || tlb == null || !allRights || spaces.separate()) {
      return false;
    }
    int[] index = batch.lastUses.index;
    for (int k = start; k < to; k++) {
      if (!tlb.holdsWith(batch.page(index[k]), PLAIN_HIT[batch.reference[index[k]] & 1])) {
        return false;
      }
    }
    for (int k = start; k < to; k++) {
      tlb.refresh(batch.page(index[k]), 0);
    }
    tlb.countHits(to - from);
    return true;
  }

  /** Returns the first reference that needs the operating system or sets an M bit, untouched. */
  private int translateUntilTrap(ReferenceBatch batch, int from, int to) {
    boolean separate = spaces.separate();
    int hits = 0;
    int i = from;
    for (; i < to && !(separate && batch.thread[i] != running); i++) {
      int page = batch.page(i);
      long bits = PLAIN_HIT[batch.op[i] & 3];
      if (tlb != null && tlb.refresh(page, bits)) {
        hits++;
      } else if (memory.frameOf(page) >= 0 && PageTableEntry.has(table.get(page), bits)) {
        find(page, batch.site[i]);
      } else {
        break;
      }
    }
    if (tlb != null) {
      tlb.countHits(hits);
    }
    return i;
  }

  private void accessCaches(ReferenceBatch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      int end = caches.plainHits(batch, i, to);
      served[1] += (long) (end - i) * weight;
      i = end;
      if (i < to) {
        accessCaches(batch, i, memory.frameOf(batch.page(i)), true);
      }
    }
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
    if (allowed) {
      if (!PageTableEntry.has(entry, PLAIN_HIT[op & 3])) {
        setModified(page, entry);
      }
      memory.reference(spaces.physicalId(page), batch.writes(i), future.nextUse(batch, i));
    } else {
      entry = trap(batch, i);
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
      tlbMisses.add(site, weight);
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
    walks.add(site, weight);
    long before = table.accesses();
    long entry = table.walk(page);
    entriesWalked += (table.accesses() - before) * weight;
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
      segmentationFaults += weight;
      tell(new MmuEvent.SegmentationFault());
      return PageTableEntry.NONE;
    }
    if (!PageTableEntry.has(entry, AddressSpaces.rightFor(op))) {
      protectionFaults += weight;
      tell(new MmuEvent.ProtectionFault(entry));
      return PageTableEntry.NONE;
    }
    faults.add(batch.site[i], weight);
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

  private void accessCaches(ReferenceBatch batch, int i, int frame, boolean wasPresent) {
    int page = batch.page(i);
    long base = spaces.pages().number(page) * pageSize;
    caches.aim(spaces.physicalId(page), base, frame * pageSize, batch.site[i]);
    int level =
        caches.access(
            batch.address[i] - base, batch.size[i], batch.writes(i), batch.op[i] == FETCH);
    if (wasPresent) {
      served[level] += weight;
    } else if (level == CacheHierarchy.MEMORY) {
      faultsServedByMemory += weight;
    }
  }

  private void switchTo(int process) {
    if (running >= 0) {
      switches += weight;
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
