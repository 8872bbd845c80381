package dev.pagelens.internal.view.run;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.Locality.Phase;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.PhaseOutcome;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Two tables with a column for each policy: faults by size of memory, and by phase. */
record FaultTables(Locality locality, List<PhaseOutcome> columns) {
  private static final int MOST_PHASES = 12;

  /** Prints them; the phases are shown at this number of frames. */
  void print(Terminal terminal, int frames) {
    List<Integer> sizes =
        columns.stream()
            .map(PhaseOutcome::outcome)
            .filter(outcome -> !outcome.variableMemory())
            .map(Outcome::frames)
            .distinct()
            .toList();
    if (sizes.size() > 1) {
      terminal.line();
      terminal.line(heading() + " of the whole run, by size of memory");
      TextTable table = new TextTable().right("Frames", "Memory").right(policies(frames));
      for (int size : sizes) {
        table.row(cells(size, column -> column.outcome().faults(), size, memory(size)));
      }
      table.print(terminal);
    }
    // A single phase would only repeat a row of the table above.
    if (sizes.size() <= 1 || locality.phases().size() > 1) {
      terminal.line();
      String memory = " with " + locality.words().frames(frames) + " (" + memory(frames) + ")";
      terminal.line(heading() + " by phase" + (sizes.isEmpty() ? "" : memory));
      byPhase(terminal, frames);
    }
    if (List.of(policies(frames)).contains("opt")) {
      terminal.line("opt knows the future: over the whole run, no policy can do better.");
    }
  }

  private void byPhase(Terminal terminal, int frames) {
    List<Phase> shown =
        locality.phases().stream()
            .sorted(Comparator.comparingLong(phase -> -phase.counts().faults()))
            .limit(MOST_PHASES)
            .sorted(Comparator.comparingLong(Phase::start))
            .toList();
    TextTable table =
        new TextTable().left("Phase").right("References", "Pages").right(policies(frames));
    for (Phase phase : shown) {
      table.row(
          cells(
              frames,
              column -> column.faults(phase.name()),
              phase.name(),
              phase.counts().references(),
              phase.counts().pages()));
    }
    if (shown.size() > 1) {
      table.row(
          cells(
              frames,
              column -> column.outcome().faults(),
              "(whole run)",
              locality.total().references(),
              locality.total().pages()));
    }
    table.print(terminal);
    int hidden = locality.phases().size() - shown.size();
    if (hidden > 0) {
      terminal.line("Not shown: " + Amounts.count(hidden, "phase") + " with fewer faults.");
    }
  }

  private List<PhaseOutcome> at(int frames) {
    return columns.stream()
        .filter(column -> column.outcome().variableMemory() || column.outcome().frames() == frames)
        .toList();
  }

  private String[] policies(int frames) {
    return at(frames).stream().map(column -> column.outcome().policy()).toArray(String[]::new);
  }

  private Object[] cells(int frames, Function<PhaseOutcome, Long> faults, Object... first) {
    List<Object> cells = new ArrayList<>(List.of(first));
    at(frames).forEach(column -> cells.add(faults.apply(column)));
    return cells.toArray();
  }

  private String heading() {
    return locality.words().faults().equals("faults") ? "Page faults" : "Cache misses";
  }

  private String memory(int frames) {
    return Amounts.bytes(frames * locality.pageSize());
  }
}
