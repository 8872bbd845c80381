package dev.pagelens.internal.report;

import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.picture.MmuPicture;
import dev.pagelens.internal.mmu.picture.PicturedStep;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.report.MmuPanels.Panel;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.mmu.MmuStory;
import dev.pagelens.internal.view.mmu.MmuStory.Sentence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides a step into stages: one for each press of a key, each with a sentence and a picture. */
final class MmuStages {
  /**
   * One moment.
   *
   * @param part the part of the machine at work, as sections/mmu-steps.js names it
   * @param translated whether the physical address is known by now
   */
  record Stage(
      String text,
      String part,
      boolean translated,
      @Nullable Panel tlb,
      List<Panel> tables,
      Panel others,
      Panel frames,
      Panel swap) {}

  private final MmuSetup setup;
  private final PicturedStep pictured;
  private final MmuPanels panels;
  private final List<Stage> stages = new ArrayList<>();

  // How far the access has come.
  private boolean inTlb;
  private long entriesRead;
  private boolean translated;

  private MmuStages(MmuSetup setup, PicturedStep pictured) {
    this.setup = setup;
    this.pictured = pictured;
    panels = new MmuPanels(setup, pictured.step());
  }

  static List<Stage> of(MmuSetup setup, PicturedStep pictured) {
    MmuStages stages = new MmuStages(setup, pictured);
    stages.tell(pictured.step());
    return stages.stages;
  }

  private void tell(MmuStep step) {
    MmuStory words = new MmuStory(setup.machine());
    add(MmuStory.heading(step) + ".", "address", 0);
    if (step.has(MmuEvent.Switched.class)) {
      add(words.contextSwitch(step), "tlb", 1);
    }
    int end = step.events().size() + 1;
    List<Sentence> sentences = words.of(step);
    List<Sentence> early =
        sentences.stream().filter(one -> one.moment() <= PicturedStep.MOST_EVENTS).toList();
    List<Sentence> last =
        sentences.stream()
            .filter(one -> one.moment() == end && end > PicturedStep.MOST_EVENTS)
            .toList();
    early.forEach(sentence -> tell(sentence, step));
    int untold = sentences.size() - early.size() - last.size();
    if (untold > 0) {
      add(Amounts.count(untold, "more event") + " of this step are left out here.", "memory", end);
    }
    last.forEach(sentence -> tell(sentence, step));
    if (step.address() == null && step.frame() >= 0) {
      translated = true;
      add("Page " + step.page() + " is in frame " + step.frame() + ".", "result", end);
    }
  }

  private void tell(Sentence sentence, MmuStep step) {
    MmuEvent event = sentence.event();
    if (event instanceof MmuEvent.Walked walk) {
      TableSpec spec = setup.machine().table();
      for (int level = 0; !spec.kind().inverted() && level + 1 < walk.accesses(); level++) {
        entriesRead = level + 1L;
        String start = level == 0 ? "The walk starts from the base register. " : "";
        String entry = "Entry " + spec.indexBits(step.number(), level) + " of level " + (level + 1);
        add(start + entry + " leads to the next table.", "table", sentence.moment());
      }
      entriesRead = walk.accesses();
    } else if (event instanceof MmuEvent.Loaded || event instanceof MmuEvent.Mapped) {
      // The retry finds its way; what an inverted table's first search read no longer matters.
      entriesRead =
          setup.machine().table().kind().inverted() ? 0 : setup.machine().table().levels().size();
    }
    inTlb |= event instanceof MmuEvent.TlbAsked asked && asked.level() > 0;
    translated = sentence.moment() > step.events().size() && step.frame() >= 0;
    add(sentence.text(), translated ? "result" : part(event), sentence.moment());
  }

  private static String part(@Nullable MmuEvent event) {
    if (event instanceof MmuEvent.TlbAsked || event instanceof MmuEvent.TlbFilled) {
      return "tlb";
    } else if (event instanceof MmuEvent.Walked || event instanceof MmuEvent.Modified) {
      return "table";
    } else if (event instanceof MmuEvent.PageFault
        || event instanceof MmuEvent.SegmentationFault
        || event instanceof MmuEvent.ProtectionFault) {
      return "fault";
    }
    return event == null || event instanceof MmuEvent.Untranslated ? "address" : "memory";
  }

  private void add(String text, String part, int moment) {
    MmuPicture picture = pictured.pictures().get(moment);
    stages.add(
        new Stage(
            text,
            part,
            translated,
            setup.machine().tlb().isEmpty() ? null : panels.tlb(picture, inTlb),
            panels.tables(picture, entriesRead),
            panels.others(picture),
            panels.frames(picture, translated),
            panels.swap(picture)));
  }
}
