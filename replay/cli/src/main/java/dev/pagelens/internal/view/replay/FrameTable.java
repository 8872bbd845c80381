package dev.pagelens.internal.view.replay;

import dev.pagelens.internal.replay.steps.ReplayStep;
import dev.pagelens.internal.replay.steps.Snapshot;
import dev.pagelens.internal.replay.steps.StepTable;
import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.sheet.TimeGrid;
import dev.pagelens.internal.view.sheet.TimeGrid.Cell;
import dev.pagelens.internal.view.sheet.TimeGrid.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Arranges steps as a textbook does: a column for each reference, and a row for each frame. */
final class FrameTable {
  private static final String DIRTY = "*";

  /** A list's label runs down beside its rows, so that it leaves the width to the steps. */
  private static final int LABEL_WIDTH = 12;

  /** The state after a step or, where there is no step, at the start or after a tick. */
  private record Column(String title, @Nullable ReplayStep step, Snapshot state) {}

  private final StepTable table;
  private final List<Column> columns = new ArrayList<>();
  private final boolean writes;

  /** Whether dirty pages need a mark, since the policy shows no M bits. */
  private final boolean starred;

  FrameTable(StepTable table) {
    this.table = table;
    if (table.start().frames().stream().anyMatch(Objects::nonNull)) {
      columns.add(new Column("start", null, table.start()));
    }
    for (ReplayStep step : table.steps()) {
      columns.add(new Column(Long.toString(step.number()), step, step.after()));
      step.ticks().forEach(state -> columns.add(new Column("tick", null, state)));
    }
    writes = table.hasDirtyPages();
    starred = writes && !table.showsModifiedBits();
  }

  /** The filled table. */
  TimeGrid grid() {
    List<Row> rows = head();
    int height = longest(Snapshot::frames);
    for (int i = 0; i < height; i++) {
      int frame = i;
      rows.add(row(frameLabel(frame), frame == 0, column -> frameCell(column, frame)));
    }
    rows.add(stepRow("Fault", true, step -> step.fault() ? "F" : ""));
    rows.add(stepRow("Victim", false, FrameTable::victims));
    if (writes) {
      rows.add(stepRow("Write-back", false, FrameTable::writtenBack));
    }
    addState(rows);
    return new TimeGrid(rows);
  }

  /** The table for a student to fill in. */
  TimeGrid blank() {
    List<Row> rows = head();
    // How many rows a variable-memory policy needs is part of the answer.
    long pages = table.steps().stream().map(ReplayStep::page).distinct().count();
    for (int frame = 0; frame < (table.variableMemory() ? pages : table.frames()); frame++) {
      rows.add(row(frameLabel(frame), frame == 0, column -> Cell.BLANK));
    }
    rows.add(row("Fault", true, column -> Cell.BLANK));
    rows.add(row("Victim", false, column -> Cell.BLANK));
    if (writes) {
      rows.add(row("Write-back", false, column -> Cell.BLANK));
    }
    return new TimeGrid(rows);
  }

  private List<Row> head() {
    List<Row> rows = new ArrayList<>();
    rows.add(row("Step", false, column -> Cell.of(column.title())));
    rows.add(stepRow("Page", false, ReplayStep::page));
    if (writes) {
      rows.add(stepRow("Access", false, step -> step.write() ? "W" : "R"));
    }
    return rows;
  }

  private String frameLabel(int frame) {
    return !table.variableMemory() ? "Frame " + frame : frame == 0 ? "Resident" : "";
  }

  private Cell frameCell(Column column, int frame) {
    Snapshot state = column.state();
    boolean pointed = state.hands().size() == 1 && state.hands().containsValue(frame);
    String page = frame < state.frames().size() ? state.frames().get(frame) : null;
    if (page == null) {
      return new Cell(table.variableMemory() ? "" : ".", "", pointed, false);
    }
    List<@Nullable String> notes = new ArrayList<>();
    state.perFrame().values().forEach(values -> notes.add(values.get(frame)));
    String note =
        (starred && state.dirty().get(frame) ? DIRTY : "")
            + (notes.isEmpty() ? "" : "(" + String.join(",", notes) + ")");
    ReplayStep step = column.step();
    boolean loaded = step != null && step.fault() && step.frame() == frame;
    return new Cell(page, note, pointed, loaded);
  }

  private void addState(List<Row> rows) {
    Snapshot labels = table.start();
    for (String label : labels.lists().keySet()) {
      Function<Snapshot, List<String>> list = state -> state.lists().getOrDefault(label, List.of());
      List<String> lines = TerminalText.wrap(capital(label), LABEL_WIDTH);
      int height = Math.max(lines.size(), longest(list));
      for (int i = 0; i < height; i++) {
        int place = i;
        rows.add(
            stateRow(
                place < lines.size() ? lines.get(place) : "",
                place == 0,
                state -> place < list.apply(state).size() ? list.apply(state).get(place) : ""));
      }
    }
    int first = rows.size();
    if (labels.hands().size() > 1) {
      for (String label : labels.hands().keySet()) {
        rows.add(stateRow(capital(label), rows.size() == first, state -> handAt(state, label)));
      }
    }
    for (String label : labels.values().keySet()) {
      rows.add(
          stateRow(
              capital(label),
              rows.size() == first,
              state -> state.values().getOrDefault(label, "")));
    }
  }

  /** A label of one letter is a symbol, and keeps its case. */
  private static String capital(String label) {
    return label.length() < 2 ? label : Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }

  private static String handAt(Snapshot state, String label) {
    int frame = state.hands().getOrDefault(label, -1);
    return frame < 0 ? "" : Integer.toString(frame);
  }

  /** How to read what is not plain from the labels; empty if everything is. */
  String legend() {
    List<String> sentences = new ArrayList<>();
    Set<String> noteLabels = table.start().perFrame().keySet();
    if (!noteLabels.isEmpty()) {
      sentences.add("In brackets after each page: " + String.join(", ", noteLabels) + ".");
    }
    if (starred) {
      sentences.add("A " + DIRTY + " marks a dirty page.");
    }
    List<String> hands = List.copyOf(table.start().hands().keySet());
    if (hands.size() == 1) {
      sentences.add("A " + TimeGrid.POINTER + " marks the " + hands.get(0) + ".");
    } else if (hands.size() > 1) {
      sentences.add("A hand's row gives the frame that it points at.");
    }
    if (table.variableMemory()) {
      sentences.add("Resident pages are listed in order of loading.");
    }
    return String.join(" ", sentences);
  }

  private static String victims(ReplayStep step) {
    return String.join(",", step.evictions().stream().map(ReplayStep.Eviction::page).toList());
  }

  private static String writtenBack(ReplayStep step) {
    return String.join(",", step.writebacks());
  }

  private int longest(Function<Snapshot, ? extends List<?>> list) {
    return columns.stream().mapToInt(column -> list.apply(column.state()).size()).max().orElse(0);
  }

  private Row stateRow(String label, boolean ruled, Function<Snapshot, String> text) {
    return row(label, ruled, column -> Cell.of(text.apply(column.state())));
  }

  private Row stepRow(String label, boolean ruled, Function<ReplayStep, String> text) {
    return row(
        label, ruled, column -> Cell.of(column.step() == null ? "" : text.apply(column.step())));
  }

  private Row row(String label, boolean ruled, Function<Column, Cell> cell) {
    return new Row(label, ruled, columns.stream().map(cell).toList());
  }
}
