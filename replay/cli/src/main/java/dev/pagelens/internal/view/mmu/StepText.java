package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.MmuStepper;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TextTable;
import java.util.List;
import java.util.Locale;

/** Narrates each reference, then shows the page table and the TLB as they are at the end. */
public final class StepText {
  private static final String INDENT = "     ";

  /** The most look-ups to tell one by one; a range of many lines gets a count. */
  private static final int MOST_LOOKUPS = 8;

  private final Terminal terminal;
  private final MmuSetup setup;
  private final MmuEventSentences sentences;

  public StepText(Terminal terminal, MmuSetup setup) {
    this.terminal = terminal;
    this.setup = setup;
    sentences = new MmuEventSentences(setup.machine());
  }

  public void print(MmuStepper stepper) {
    while (stepper.hasNext()) {
      print(stepper.next());
    }
    TextTable table = new TextTable().left("Page", "Valid", "Present", "Rights", "R", "M", "Where");
    for (MmuStepper.Mapping mapping : stepper.table()) {
      long entry = mapping.entry();
      table.row(
          mapping.page(),
          bit(entry, PageTableEntry.VALID),
          bit(entry, PageTableEntry.PRESENT),
          PageTableEntry.rights(entry),
          bit(entry, PageTableEntry.REFERENCED),
          bit(entry, PageTableEntry.MODIFIED),
          MmuEventSentences.whereabouts(entry));
    }
    terminal.line("The page table at the end:");
    terminal.line();
    table.print(terminal);
    terminal.line();
    if (!setup.machine().tlb().isEmpty()) {
      List<String> held = stepper.tlb();
      terminal.paragraph("Pages in the TLB: ", held.isEmpty() ? "none" : String.join(", ", held));
      terminal.line();
    }
  }

  private void print(MmuStep step) {
    if (step.has(MmuEvent.Switched.class)) {
      terminal.paragraph(sentences.contextSwitch(step));
      terminal.line();
    }
    terminal.line(heading(step));
    List<MmuEvent.CacheAsked> lookups = step.all(MmuEvent.CacheAsked.class);
    boolean few = lookups.size() <= MOST_LOOKUPS;
    for (MmuEvent.CacheAsked asked : few ? lookups : List.<MmuEvent.CacheAsked>of()) {
      if (asked.lookup().cache().virtual()) {
        say(MmuEventSentences.lookup(asked.lookup()));
      }
    }
    for (MmuEvent event : step.events()) {
      say(sentences.of(event, step));
    }
    Long physical = step.physicalAddress();
    if (physical != null) {
      say(
          "Physical address: frame "
              + step.frame()
              + " x "
              + step.pageSize()
              + " + "
              + step.offset()
              + " = "
              + both(physical)
              + ".");
    }
    for (MmuEvent.CacheAsked asked : few ? lookups : List.<MmuEvent.CacheAsked>of()) {
      if (!asked.lookup().cache().virtual()) {
        say(MmuEventSentences.lookup(asked.lookup()));
      }
    }
    if (!few) {
      long misses = lookups.stream().filter(asked -> asked.lookup().miss() != null).count();
      say(
          "Caches: "
              + Amounts.count(lookups.size(), "look-up")
              + " for its lines, "
              + Amounts.count(misses, "miss")
              + ".");
    }
    terminal.line();
  }

  private static String heading(MmuStep step) {
    String verb =
        switch (step.op()) {
          case READ -> "Read";
          case WRITE -> "Write";
          case FETCH -> "Fetch";
          case ALLOCATE -> "Allocate";
        };
    Long address = step.address();
    String what =
        address == null
            ? "page " + step.page()
            : both(address) + ": page " + step.page() + ", offset " + step.offset();
    return String.format(Locale.ROOT, "%3d. %s %s", step.position(), verb, what);
  }

  private void say(String sentence) {
    if (!sentence.isEmpty()) {
      terminal.paragraph(INDENT, sentence);
    }
  }

  /** A number in decimal and in hexadecimal. */
  static String both(long value) {
    return Numerals.decimal(value) + " (" + Numerals.hex(value) + ")";
  }

  private static String bit(long entry, long flag) {
    return PageTableEntry.has(entry, flag) ? "1" : "0";
  }
}
