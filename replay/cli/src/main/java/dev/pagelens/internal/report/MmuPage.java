package dev.pagelens.internal.report;

import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.picture.PicturedStep;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.report.MmuPanels.Panel;
import dev.pagelens.internal.report.MmuPanels.PanelRow;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.mmu.MachineWords;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The page of {@code mmu}, which steps through accesses. Its types are in sections/mmu-steps.js.
 */
public final class MmuPage {
  /** The steps that the page shows unless a range is chosen. */
  public static final int USUAL_STEPS = 200;

  /** With the scripts, this keeps the page under 5 MB. */
  private static final long MOST_BYTES = 4_000_000;

  // Most rows and panels recur, so each is written once and known by its number.
  private final Map<PanelRow, Integer> rowIds = new HashMap<>();
  private final Map<Panel, Integer> panelIds = new HashMap<>();
  private final List<Object> rows = new ArrayList<>();
  private final List<Object> panels = new ArrayList<>();

  private long bytes;

  private MmuPage() {}

  /** The page for these steps, of which there may be none, or for as many of the first as fit. */
  public static HtmlPage of(@Nullable Path file, MmuResult result, List<PicturedStep> steps) {
    MmuSetup setup = result.setup();
    List<String> facts =
        List.of(
            MachineWords.hardware(setup.machine()),
            setup.machine().table().describe(),
            ClippedText.name(MachineWords.memory(result)));
    String title =
        "Address translation"
            + (file == null ? "" : ": " + ClippedText.name(String.valueOf(file.getFileName())));
    Object data = new MmuPage().data(result, steps);
    return new HtmlPage(title, facts)
        .add(new Section("mmu-steps", "Steps", "Each access, step by step", data));
  }

  private Object data(MmuResult result, List<PicturedStep> all) {
    List<Object> steps = new ArrayList<>();
    int rowsUsed = 0;
    int panelsUsed = 0;
    for (PicturedStep pictured : all) {
      Object step = counted(step(result.setup(), pictured));
      if (bytes > MOST_BYTES) {
        break;
      }
      steps.add(step);
      rowsUsed = rows.size();
      panelsUsed = panels.size();
    }
    return Json.object(
        "references", result.references(),
        "steps", steps,
        "rows", rows.subList(0, rowsUsed),
        "panels", panels.subList(0, panelsUsed));
  }

  private Object step(MmuSetup setup, PicturedStep pictured) {
    MmuStep step = pictured.step();
    TableSpec spec = setup.machine().table();
    Long address = step.address();
    Long physical = step.physicalAddress();
    String owner =
        step.process() == null ? "the process" : "process " + ClippedText.name(step.process());
    return Json.object(
        "number", step.position(),
        "label",
            ClippedText.name(
                (step.process() == null ? "" : step.process() + ":")
                    + (address == null ? step.page() : Numerals.hex(address))),
        "write", Op.writes(step.op().code()),
        "outcome", step.frame() < 0 ? "illegal" : step.has(MmuEvent.PageFault.class) ? "fault" : "",
        "base", spec.kind().inverted() ? "one table for all processes" : "the table of " + owner,
        "address", address == null ? "" : MachineWords.both(address),
        "virtual", AddressFields.virtual(spec, step),
        "physicalAddress", physical == null ? "" : MachineWords.both(physical),
        "physical", AddressFields.physical(setup, step),
        "stages", MmuStages.of(setup, pictured).stream().map(this::stage).toList());
  }

  private Object stage(MmuStages.Stage stage) {
    return Json.object(
        "text", ClippedText.text(stage.text()),
        "part", stage.part(),
        "translated", stage.translated(),
        "tlb", stage.tlb() == null ? null : id(stage.tlb()),
        "tables", stage.tables().stream().map(this::id).toList(),
        "others", id(stage.others()),
        "frames", id(stage.frames()),
        "swap", id(stage.swap()));
  }

  private int id(Panel panel) {
    return panelIds.computeIfAbsent(
        panel,
        unseen ->
            append(
                panels,
                Json.object(
                    "title", panel.title(),
                    "head", panel.head(),
                    "rows", panel.rows().stream().map(this::id).toList(),
                    "lit", clipped(panel.lit()),
                    "note", ClippedText.text(panel.note()))));
  }

  private int id(PanelRow row) {
    return rowIds.computeIfAbsent(
        row,
        unseen ->
            append(
                rows, new PanelRow(ClippedText.name(row.key()), row.kind(), clipped(row.cells()))));
  }

  private static List<String> clipped(List<String> texts) {
    return texts.stream().map(ClippedText::name).toList();
  }

  private int append(List<Object> list, Object value) {
    list.add(counted(value));
    return list.size() - 1;
  }

  private Object counted(Object value) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Json.write(json, value);
    // The page spells each '<' in six bytes.
    bytes +=
        json.size()
            + 5 * json.toString(StandardCharsets.UTF_8).chars().filter(c -> c == '<').count();
    return value;
  }
}
