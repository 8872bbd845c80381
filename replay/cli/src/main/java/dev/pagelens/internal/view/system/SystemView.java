package dev.pagelens.internal.view.system;

import dev.pagelens.internal.system.result.LogEvent;
import dev.pagelens.internal.system.result.MemoryMap;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.TextTable;
import java.util.List;

/** A run as text: its events, a table of the processes and a summary. */
public final class SystemView {
  private SystemView() {}

  /** Prints a run, after the description of its scenario if there is one. */
  public static void print(Terminal terminal, String description, SystemResult result) {
    if (!description.isEmpty()) {
      terminal.paragraph(description);
      terminal.line();
    }
    terminal.paragraph(
        Amounts.count(result.processes().size(), "process")
            + " in "
            + SystemWords.machine(result.config())
            + ", "
            + SystemWords.control(result.config().loadControl()));
    terminal.line();
    if (!result.events().isEmpty()) {
      printEvents(terminal, result);
      terminal.line();
    }
    for (MemoryMap map : result.maps()) {
      MemoryMapView.print(terminal, result, map);
      terminal.line();
    }
    List<String> head = SystemWords.head(result);
    TextTable table =
        new TextTable()
            .left(head.get(0))
            .right(head.subList(1, head.size()).toArray(new String[0]));
    SystemWords.rows(result).forEach(row -> table.row(row.toArray()));
    table.print(terminal);
    terminal.line();
    SystemSummary.of(result).forEach(terminal::paragraph);
    terminal.line();
    terminal.paragraph("Settings: ", SystemWords.flags(result.config().inForce()));
  }

  private static void printEvents(Terminal terminal, SystemResult result) {
    List<String> times = SystemWords.eventTimes(result.events());
    int timeWidth = times.get(times.size() - 1).length();
    int nameWidth =
        result.events().stream()
            .mapToInt(event -> TerminalText.width(event.who()))
            .reduce(0, Math::max);
    for (int i = 0; i < times.size(); i++) {
      LogEvent event = result.events().get(i);
      terminal.line(
          TerminalText.right(times.get(i), timeWidth)
              + "  "
              + TerminalText.left(event.who(), nameWidth)
              + "  "
              + event.what());
    }
    if (result.unlogged() > 0) {
      terminal.paragraph(SystemWords.unlogged(result));
    }
  }
}
