package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.Hardware;
import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.List;

/** Puts the events of a reference into words. */
final class MmuEventSentences {
  private final Hardware machine;

  MmuEventSentences(Hardware machine) {
    this.machine = machine;
  }

  /** Empty for an event that is told elsewhere, or not worth telling. */
  String of(MmuEvent event, MmuStep step) {
    if (event instanceof MmuEvent.TlbAsked asked) {
      String level = asked.level() == 2 ? "TLB miss, but a hit in its second level" : "TLB hit";
      return asked.level() == 0
          ? "TLB miss."
          : level + ": frame " + PageTableEntry.place(asked.entry()) + ".";
    } else if (event instanceof MmuEvent.Walked walk) {
      return walk(walk, step);
    } else if (event instanceof MmuEvent.TlbFilled fill) {
      return (step.has(MmuEvent.PageFault.class) ? "The access is retried, and the" : "The")
          + " TLB takes the entry"
          + (fill.replaced() == null ? "." : " in place of page " + fill.replaced() + ".");
    } else if (event instanceof MmuEvent.Untranslated) {
      return "The data is found before the MMU, so the TLB is not asked.";
    } else if (event instanceof MmuEvent.SegmentationFault) {
      return "Segmentation fault: the page is invalid, since it is in no region. The access is dropped.";
    } else if (event instanceof MmuEvent.ProtectionFault fault) {
      return "Protection fault: the page's rights are "
          + PageTableEntry.rights(fault.entry())
          + ". The access is dropped.";
    } else if (event instanceof MmuEvent.Evicted eviction) {
      return eviction(eviction, step);
    } else if (event instanceof MmuEvent.Cleaned cleaned) {
      return cleaning(cleaned, step);
    } else if (event instanceof MmuEvent.Mapped mapped) {
      return mapping(mapped);
    } else if (event instanceof MmuEvent.Loaded load) {
      return load(load, step);
    } else if (event instanceof MmuEvent.Modified) {
      return "M was clear, so the write sets it in the page-table entry.";
    }
    String absence =
        step.has(MmuEvent.Mapped.class) ? "not mapped for this process." : "not in memory.";
    return event instanceof MmuEvent.PageFault
        ? "Page fault: the page is valid, but " + absence
        : "";
  }

  /** What the switch before a step does. */
  String contextSwitch(MmuStep step) {
    List<String> flushed = new ArrayList<>();
    for (int level = 0; level < machine.tlb().size(); level++) {
      if (!machine.tlb().get(level).tagged()) {
        flushed.add(level == 0 ? "the TLB" : "the second-level TLB");
      }
    }
    for (CacheSpec cache : machine.caches()) {
      if (cache.virtual() && !cache.tagged()) {
        flushed.add(cache.name());
      }
    }
    return "Switch to process "
        + step.process()
        + ", which flushes "
        + (flushed.isEmpty() ? "nothing" : String.join(" and ", flushed))
        + ".";
  }

  private String walk(MmuEvent.Walked walk, MmuStep step) {
    TableSpec table = machine.table();
    String cost = Amounts.count(walk.accesses(), "memory access");
    boolean present = PageTableEntry.has(walk.entry(), PageTableEntry.PRESENT);
    if (table.kind().inverted()) {
      return "Search of the "
          + table.describe()
          + " ("
          + cost
          + "): "
          + (present
              ? MachineTables.whereabouts(walk.entry())
              : "no entry names "
                  + (step.process() == null ? "this page" : "this process and page"))
          + ".";
    }
    List<String> indexes = new ArrayList<>();
    for (int level = 0; level < walk.accesses(); level++) {
      indexes.add(Numerals.decimal(table.indexBits(step.number(), level)));
    }
    boolean invalid = step.has(MmuEvent.SegmentationFault.class);
    String found =
        walk.accesses() < table.levels().size()
            ? "no table below it" + (invalid ? "" : " yet")
            : invalid ? "invalid" : absence(walk.entry());
    return "Walk to entry "
        + String.join(", then ", indexes)
        + " ("
        + cost
        + "): "
        + (present ? MachineTables.whereabouts(walk.entry()) : found)
        + ".";
  }

  private static String absence(long entry) {
    return PageTableEntry.has(entry, PageTableEntry.SWAPPED)
        ? "not present, in " + MachineTables.whereabouts(entry)
        : "not present";
  }

  private static String eviction(MmuEvent.Evicted eviction, MmuStep step) {
    String clean =
        step.wroteBack(eviction)
            ? "; it is clean now, so nothing more is written."
            : "; it is clean, so nothing is written.";
    return eviction.reason()
        + " Page "
        + eviction.page()
        + " leaves frame "
        + eviction.frame()
        + (eviction.dirty()
            ? "; it is dirty, and is written to swap slot " + eviction.slot() + "."
            : clean)
        + (eviction.inTlb() ? " Its TLB entry is invalidated." : "");
  }

  private static String cleaning(MmuEvent.Cleaned cleaned, MmuStep step) {
    boolean leaves =
        step.all(MmuEvent.Evicted.class).stream().anyMatch(one -> one.frame() == cleaned.frame());
    return "Page "
        + cleaned.page()
        + " is written to swap slot "
        + cleaned.slot()
        + (leaves ? " as the hand passes" : " and stays")
        + "; its M is cleared.";
  }

  private static String mapping(MmuEvent.Mapped mapped) {
    return "The page is shared, and frame "
        + mapped.frame()
        + " holds it already, so nothing is read. "
        + (mapped.displaced() == null
            ? "This process's entry now points to that frame too."
            : "But the frame has only one entry, so page "
                + mapped.displaced()
                + " loses it, and will fault again.");
  }

  private static String load(MmuEvent.Loaded load, MmuStep step) {
    String how =
        switch (load.source()) {
          case ZERO_FILL -> " is zero-filled in frame ";
          case FILE -> " is read from its file into frame ";
          case SWAP -> " is read from swap slot " + load.slot() + " into frame ";
        };
    boolean writes = Op.writes(step.op().code());
    return "Page "
        + step.page()
        + how
        + load.frame()
        + (writes ? "; R and M are set." : "; R is set.");
  }
}
