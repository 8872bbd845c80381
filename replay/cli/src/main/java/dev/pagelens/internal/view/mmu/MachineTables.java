package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.Mapping;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import java.util.List;
import java.util.Objects;

/** The cells of a machine's tables, where the text and the page show the same. */
public final class MachineTables {
  /** The headings of an inverted table. */
  public static final List<String> INVERTED_HEAD =
      List.of("Frame", "Process", "Page", "Rights", "R", "M");

  private MachineTables() {}

  /** A frame's entry in an inverted table. The only process of a trace is called 0. */
  public static List<String> invertedRow(int frame, List<Mapping> pages) {
    if (pages.isEmpty()) {
      return List.of(Integer.toString(frame), "", "free", "", "", "");
    }
    Mapping page = pages.get(0);
    return List.of(
        Integer.toString(frame),
        Objects.requireNonNullElse(page.process(), "0"),
        page.page(),
        PageTableEntry.rights(page.entry()),
        bit(page, PageTableEntry.REFERENCED),
        bit(page, PageTableEntry.MODIFIED));
  }

  /** Where an entry says that its page is. */
  public static String whereabouts(long entry) {
    if (!PageTableEntry.has(entry, PageTableEntry.VALID)) {
      return "invalid";
    }
    if (PageTableEntry.has(entry, PageTableEntry.PRESENT)) {
      return "frame " + PageTableEntry.place(entry);
    }
    if (PageTableEntry.has(entry, PageTableEntry.SWAPPED)) {
      return "swap slot " + PageTableEntry.place(entry);
    }
    if (PageTableEntry.has(entry, PageTableEntry.SHARED)) {
      return "shared, not mapped";
    }
    return PageTableEntry.has(entry, PageTableEntry.FILE) ? "its file" : "not loaded";
  }

  public static String bit(Mapping page, long flag) {
    return page.has(flag) ? "1" : "0";
  }
}
