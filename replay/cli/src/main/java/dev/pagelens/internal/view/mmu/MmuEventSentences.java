package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.Hardware;
import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.cache.CacheLookup;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.cache.MissKind;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the events of a reference into words. */
public final class MmuEventSentences {
  /** The most look-ups to tell one by one; a range of many lines gets a count. */
  private static final int MOST_LOOKUPS = 8;

  /**
   * One thing to say.
   *
   * @param moment how many of the step's events have happened; one more than all at its end
   * @param event what it tells of, unless that is the physical address or the caches
   */
  public record Sentence(String text, int moment, @Nullable MmuEvent event) {}

  private final Hardware machine;

  public MmuEventSentences(Hardware machine) {
    this.machine = machine;
  }

  /** Such as "Read 100 (0x64): page 0, offset 100". */
  public static String heading(MmuStep step) {
    String verb =
        switch (step.op()) {
          case READ -> "Read";
          case WRITE -> "Write";
          case FETCH -> "Fetch";
          case ALLOCATE -> "Allocate";
        };
    Long address = step.address();
    return address == null
        ? verb + " page " + step.page()
        : verb
            + " "
            + MachineWords.both(address)
            + ": page "
            + step.page()
            + ", offset "
            + step.offset();
  }

  /** All that happened in a step after any context switch, in order. */
  public List<Sentence> of(MmuStep step) {
    List<CacheLookup> lookups =
        step.all(MmuEvent.CacheAsked.class).stream().map(MmuEvent.CacheAsked::lookup).toList();
    List<CacheLookup> told = lookups.size() <= MOST_LOOKUPS ? lookups : List.of();
    int start = step.has(MmuEvent.Switched.class) ? 1 : 0;
    int end = step.events().size() + 1;
    List<Sentence> sentences = new ArrayList<>();
    told.stream()
        .filter(one -> one.cache().virtual())
        .forEach(one -> sentences.add(new Sentence(lookup(one), start, null)));
    for (int i = 0; i < step.events().size(); i++) {
      sentences.add(new Sentence(of(step.events().get(i), step), i + 1, step.events().get(i)));
    }
    sentences.add(new Sentence(physical(step), end, null));
    told.stream()
        .filter(one -> !one.cache().virtual())
        .forEach(one -> sentences.add(new Sentence(lookup(one), end, null)));
    if (told.size() < lookups.size()) {
      long misses = lookups.stream().filter(one -> one.miss() != null).count();
      String count =
          Amounts.count(lookups.size(), "look-up")
              + " for its lines, "
              + Amounts.count(misses, "miss");
      sentences.add(new Sentence("Caches: " + count + ".", end, null));
    }
    sentences.removeIf(sentence -> sentence.text().isEmpty());
    return sentences;
  }

  private static String physical(MmuStep step) {
    Long physical = step.physicalAddress();
    return physical == null
        ? ""
        : "Physical address: frame "
            + step.frame()
            + " x "
            + step.pageSize()
            + " + "
            + step.offset()
            + " = "
            + MachineWords.both(physical)
            + ".";
  }

  /** Empty for an event that is told elsewhere, or not worth telling. */
  private String of(MmuEvent event, MmuStep step) {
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
  public String contextSwitch(MmuStep step) {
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
              ? whereabouts(walk.entry())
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
        + (present ? whereabouts(walk.entry()) : found)
        + ".";
  }

  private static String absence(long entry) {
    return PageTableEntry.has(entry, PageTableEntry.SWAPPED)
        ? "not present, in " + whereabouts(entry)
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

  private static String lookup(CacheLookup lookup) {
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
}
