package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.Mapping;
import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuState;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.view.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;

/** Narrates each reference, then shows the page table and the TLB as they are at the end. */
final class StepText {
  /** With up to this many frames, the free ones get their rows too. */
  private static final int FEW_FRAMES = 16;

  private StepText() {}

  static void write(Sheet sheet, MmuSetup setup, MmuView.Steps steps) {
    MmuStory sentences = new MmuStory(setup.machine());
    MmuState state =
        steps.each(
            step -> {
              if (step.has(MmuEvent.Switched.class)) {
                sheet.paragraph(sentences.contextSwitch(step));
              }
              List<String> told = sentences.of(step).stream().map(MmuStory.Sentence::text).toList();
              sheet.step(step.position(), MmuStory.heading(step), told);
            });
    if (setup.machine().table().kind().inverted()) {
      invertedTable(sheet, setup, state);
    } else {
      pages(sheet, "The page table at the end:", state.table());
    }
    if (!setup.machine().tlb().isEmpty()) {
      List<String> held = state.tlb(number -> true).stream().map(Mapping::name).toList();
      sheet.paragraph("Pages in the TLB: " + (held.isEmpty() ? "none" : String.join(", ", held)));
    }
  }

  private static void pages(Sheet sheet, String title, List<Mapping> pages) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Page", "Valid", "Present", "Rights", "R", "M", "Where"));
    for (Mapping page : pages) {
      rows.add(
          List.of(
              page.name(),
              MachineTables.bit(page, PageTableEntry.VALID),
              MachineTables.bit(page, PageTableEntry.PRESENT),
              PageTableEntry.rights(page.entry()),
              MachineTables.bit(page, PageTableEntry.REFERENCED),
              MachineTables.bit(page, PageTableEntry.MODIFIED),
              MachineTables.whereabouts(page.entry())));
    }
    sheet.paragraph(title);
    sheet.table(rows.get(0).size(), rows);
  }

  private static void invertedTable(Sheet sheet, MmuSetup setup, MmuState state) {
    List<List<String>> rows = new ArrayList<>(List.of(MachineTables.INVERTED_HEAD));
    int shown = setup.frames() <= FEW_FRAMES ? setup.frames() : state.framesUsed();
    for (int frame = 0; frame < shown; frame++) {
      rows.add(MachineTables.invertedRow(frame, state.inFrame(frame)));
    }
    sheet.paragraph("The inverted table at the end, with one entry for each frame:");
    sheet.table(rows.get(0).size(), rows);
    if (shown < setup.frames() && !setup.policy().variableMemory()) {
      sheet.paragraph("The frames from " + shown + " on are free.");
    }
    List<Mapping> absent =
        state.table().stream().filter(page -> !page.has(PageTableEntry.PRESENT)).toList();
    if (!absent.isEmpty()) {
      pages(sheet, "Pages without an entry, which only the operating system knows:", absent);
    }
  }
}
