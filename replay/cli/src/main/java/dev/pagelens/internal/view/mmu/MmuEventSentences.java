package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.Hardware;
import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.cache.CacheLookup;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.cache.MissKind;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableKind;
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
      return "Segmentation fault: the page is in no region. The access is dropped.";
    } else if (event instanceof MmuEvent.ProtectionFault fault) {
      return "Protection fault: the page's rights are "
          + PageTableEntry.rights(fault.entry())
          + ". The access is dropped.";
    } else if (event instanceof MmuEvent.Evicted eviction) {
      return eviction(eviction);
    } else if (event instanceof MmuEvent.Cleaned cleaned) {
      return "Page "
          + cleaned.page()
          + " is written to swap slot "
          + cleaned.slot()
          + " and stays; its M is cleared.";
    } else if (event instanceof MmuEvent.Loaded load) {
      return load(load, step);
    } else if (event instanceof MmuEvent.Modified) {
      return "The page was clean, so M is set in its page-table entry.";
    }
    return event instanceof MmuEvent.PageFault ? "Page fault." : "";
  }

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
    if (table.kind() == TableKind.INVERTED || table.kind() == TableKind.HASHED) {
      return "Search of the "
          + table.describe()
          + " ("
          + cost
          + "): "
          + (present ? whereabouts(walk.entry()) : "no frame holds the page")
          + ".";
    }
    List<String> indexes = new ArrayList<>();
    for (int level = 0; level < walk.accesses(); level++) {
      // A kernel address repeats its top bit above the top index.
      long index = table.index(step.number(), level);
      indexes.add(
          Numerals.decimal(
              table.levels().size() == 1
                  ? index
                  : index & ((1L << table.levels().get(level)) - 1)));
    }
    String found =
        walk.accesses() < table.levels().size() ? "no table below it yet" : absence(walk.entry());
    return "Walk to entry "
        + String.join(", then ", indexes)
        + " ("
        + cost
        + "): "
        + (present ? whereabouts(walk.entry()) : found)
        + ".";
  }

  private static String absence(long entry) {
    return PageTableEntry.has(entry, PageTableEntry.SWAPPED)
        ? "not present, in " + whereabouts(entry)
        : "not present";
  }

  private static String eviction(MmuEvent.Evicted eviction) {
    return eviction.reason()
        + " Page "
        + eviction.page()
        + " leaves frame "
        + eviction.frame()
        + (eviction.dirty()
            ? "; it is dirty, and is written to swap slot " + eviction.slot() + "."
            : "; it is clean, so nothing is written.")
        + (eviction.inTlb() ? " Its TLB entry is invalidated." : "");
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

  static String lookup(CacheLookup lookup) {
    MissKind miss = lookup.miss();
    return lookup.cache().name()
        + " set "
        + lookup.set()
        + ", tag "
        + Numerals.hex(lookup.tag())
        + ": "
        + (miss == null ? "hit" : StepDocument.word(miss) + " miss")
        + (lookup.wroteBack()
            ? "; a dirty line is evicted and written back."
            : lookup.evicted() ? "; a line is evicted." : ".");
  }

  /** Where an entry says that its page is. */
  static String whereabouts(long entry) {
    if (PageTableEntry.has(entry, PageTableEntry.PRESENT)) {
      return "frame " + PageTableEntry.place(entry);
    }
    if (PageTableEntry.has(entry, PageTableEntry.SWAPPED)) {
      return "swap slot " + PageTableEntry.place(entry);
    }
    return PageTableEntry.has(entry, PageTableEntry.FILE) ? "its file" : "nowhere (all zeros)";
  }
}
