package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.mmu.table.VirtualPages;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pages that the processes of a trace have used, and what they may do with each. */
final class AddressSpaces {
  /** By the code of an {@link Op}. */
  private static final long[] RIGHTS = {
    PageTableEntry.READ, PageTableEntry.WRITE, PageTableEntry.EXECUTE, PageTableEntry.WRITE
  };

  private final VirtualPages pages = new VirtualPages();
  private final MmuSetup setup;
  private final Input input;
  private final boolean separate;

  /** By the number of a shared page, the ids that it has in the processes that have used it. */
  private final Map<Long, List<Integer>> sharers = new HashMap<>();

  AddressSpaces(MmuSetup setup, Input input) {
    this.setup = setup;
    this.input = input;
    separate = input.hasProcesses();
  }

  /** The right that an operation needs. */
  static long rightFor(int op) {
    return RIGHTS[op & 3];
  }

  VirtualPages pages() {
    return pages;
  }

  /** Whether each thread of the trace is a process. */
  boolean separate() {
    return separate;
  }

  /** Learns the page of a reference if it is new. Ids come in order of first use. */
  void meet(int page, ReferenceBatch batch, int i) {
    if (page == pages.count()) {
      TableSpec table = setup.machine().table();
      long address = batch.address[i];
      long number = input.holdsPages() ? address : Long.divideUnsigned(address, table.pageSize());
      AddressSpaceUse.requireFits(input, number, setup.machine());
      pages.add(separate ? batch.thread[i] : 0, number);
      if (setup.regions().shares(number)) {
        sharers.computeIfAbsent(number, unused -> new ArrayList<>()).add(page);
      }
    }
  }

  boolean isShared(int page) {
    return !sharers.isEmpty() && sharers.containsKey(pages.number(page));
  }

  /** The ids of a shared page in the processes that have used it; none for any other number. */
  List<Integer> sharers(long number) {
    return sharers.getOrDefault(number, List.of());
  }

  /**
   * The id by which memory and the caches know a page: for a shared one, that of its first user.
   */
  int physicalId(int page) {
    return isShared(page) ? sharers(pages.number(page)).get(0) : page;
  }

  /**
   * The entry that a page starts with. Where no regions say so, the first access shows whether it
   * has a file: code does, and so in an exercise does a page that is read before it is written.
   */
  long firstEntry(int page, int op) {
    if (setup.regions().declared()) {
      return setup.regions().firstEntry(pages.number(page));
    }
    boolean exercise = setup.machine().preset() == HardwarePreset.TEXTBOOK;
    boolean file = op == Op.FETCH.code() || (exercise && !Op.writes(op));
    return PageTableEntry.VALID | PageTableEntry.ALL_RIGHTS | (file ? PageTableEntry.FILE : 0);
  }
}
