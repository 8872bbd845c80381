package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.mmu.table.VirtualPages;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.Op;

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
    }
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
