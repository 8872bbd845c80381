package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.FrameNotes;
import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.VirtualPages;
import dev.pagelens.internal.runner.Pass;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** Looks into a running machine: its tables, TLB, frames and swap slots as they are now. */
public final class MmuState {
  /** A page of a process, whether it has been used or not. */
  public record PageKey(int process, long number) {}

  private final Mmu mmu;
  private final MmuSetup setup;
  private final Pass pass;
  private final FrameNotes notes;

  /** By process, the id of each page number that it has used. */
  private final NavigableMap<Integer, NavigableMap<Long, Integer>> ids = new TreeMap<>();

  private int indexed;

  MmuState(Mmu mmu, MmuSetup setup, Pass pass) {
    this.mmu = mmu;
    this.setup = setup;
    this.pass = pass;
    notes = FrameNotes.of(mmu.memory.policy());
  }

  /** Every page that was used or tried, by process and number. */
  public List<Mapping> table() {
    return index().values().stream()
        .flatMap(pages -> pages.values().stream())
        .map(this::mapping)
        .toList();
  }

  /** The numbers of the pages that a process has used or tried, in unsigned order. */
  public NavigableSet<Long> pagesOf(int process) {
    return idsOf(process).navigableKeySet();
  }

  /** Any page of a process, used or not. */
  public Mapping mapping(int process, long number) {
    Integer id = idsOf(process).get(number);
    long entry = id == null ? PageTableEntry.NONE : mmu.table.get(id);
    if (entry == PageTableEntry.NONE) {
      entry =
          setup.regions().declared()
              ? setup.regions().firstEntry(number)
              : PageTableEntry.VALID | PageTableEntry.ALL_RIGHTS;
    } else if (PageTableEntry.has(entry, PageTableEntry.PRESENT)
        && notes.note("R", PageTableEntry.place(entry)).equals("0")) {
      // The hardware only sets R. A policy that clears it keeps the bit itself.
      entry &= ~PageTableEntry.REFERENCED;
    }
    String owner = pass.input().hasProcesses() ? pass.catalog().thread(process) : null;
    return new Mapping(owner, pass.input().pageName(number), number, entry);
  }

  Mapping mapping(int page) {
    return mapping(key(page).process(), key(page).number());
  }

  /** Whether an entry was ever made for a page from the first to the last. */
  public boolean hasEntries(int process, long first, long last) {
    return idsOf(process).subMap(first, true, last, true).values().stream()
        .anyMatch(id -> mmu.table.get(id) != PageTableEntry.NONE);
  }

  /** Whether any page from the first to the last is valid. */
  public boolean anyValid(long first, long last) {
    return setup.regions().anyValid(first, last);
  }

  /** The entries in the first level of the TLB whose page numbers are wanted, by set and way. */
  public List<Mapping> tlb(LongPredicate wanted) {
    List<Integer> held = mmu.tlb == null ? List.of() : mmu.tlb.pages();
    return held.stream()
        .filter(page -> wanted.test(key(page).number()))
        .map(this::mapping)
        .toList();
  }

  /** The pages mapped to a frame: none if it is free, and several if it is shared. */
  public List<Mapping> inFrame(int frame) {
    return keysInFrame(frame).stream()
        .map(key -> mapping(key.process(), key.number()))
        .filter(one -> one.has(PageTableEntry.PRESENT))
        .toList();
  }

  /** The page in a frame, once for each process that has used it. */
  public List<PageKey> keysInFrame(int frame) {
    int page = frame < mmu.memory.count() ? mmu.memory.page(frame) : Frames.EMPTY;
    return page == Frames.EMPTY ? List.of() : sharers(key(page));
  }

  /** The same page in all processes that have used it. */
  public List<PageKey> sharers(PageKey page) {
    List<Integer> shared = mmu.spaces.sharers(page.number());
    return shared.isEmpty() ? List.of(page) : shared.stream().map(this::key).toList();
  }

  private PageKey key(int page) {
    return new PageKey(mmu.spaces.pages().process(page), mmu.spaces.pages().number(page));
  }

  /** All frames from this one on are free. */
  public int framesUsed() {
    int end = mmu.memory.count();
    while (end > 0 && mmu.memory.page(end - 1) == Frames.EMPTY) {
      end--;
    }
    return end;
  }

  public int slotsUsed() {
    return mmu.pager.counts().swapSlots();
  }

  /** The page that has a swap slot. Its entry tells whether the slot holds the only copy. */
  public Mapping inSlot(int slot) {
    int page = mmu.pager.pageInSlot(slot);
    Mapping owner = mapping(page);
    String process = mmu.spaces.isShared(page) ? null : owner.process();
    return new Mapping(process, owner.page(), owner.number(), mmu.pager.record(page));
  }

  /** The frames that a search of a hashed table for this page would follow. */
  public List<Integer> chain(int process, long number) {
    Integer id = idsOf(process).get(number);
    return id == null ? List.of() : mmu.table.chain(id);
  }

  private NavigableMap<Long, Integer> idsOf(int process) {
    return index().computeIfAbsent(process, unseen -> new TreeMap<>(Long::compareUnsigned));
  }

  private NavigableMap<Integer, NavigableMap<Long, Integer>> index() {
    VirtualPages pages = mmu.spaces.pages();
    for (; indexed < pages.count(); indexed++) {
      ids.computeIfAbsent(pages.process(indexed), first -> new TreeMap<>(Long::compareUnsigned))
          .put(pages.number(indexed), indexed);
    }
    return ids;
  }
}
