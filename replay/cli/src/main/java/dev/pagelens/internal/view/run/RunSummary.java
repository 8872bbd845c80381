package dev.pagelens.internal.view.run;

import dev.pagelens.internal.input.Sample;
import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.PhaseOutcome;
import dev.pagelens.internal.survey.Survey;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Csv;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.SampleNote;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.locality.FindingsView;
import dev.pagelens.internal.view.replay.ReplayJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The summary of one run.
 *
 * @param status the program's exit status
 */
public record RunSummary(String program, Survey survey, int status, Path trace, Path page) {

  /** The exit status of a JVM after Ctrl-C. */
  private static final int INTERRUPTED = 130;

  /** For a program that accessed nothing: a document that says so, if one was asked for. */
  public static void printEmpty(
      Terminal terminal, boolean json, boolean csv, Path trace, int status) {
    if (json) {
      Json.write(
          terminal.out(),
          SampleNote.addTo(document(0, 0, List.of(), List.of(), trace, null, status), null));
    } else if (csv) {
      csvHeader(terminal);
    }
  }

  public void printText(Terminal terminal) {
    Locality locality = survey.locality();
    int pages = Math.toIntExact(locality.total().pages());
    terminal.line();
    terminal.paragraph(
        program
            + ending()
            + (locality.sample() == null ? " made " : " made about ")
            + Amounts.count(locality.total().references(), "reference")
            + " to "
            + locality.words().pages(pages)
            + " of "
            + Amounts.bytes(locality.pageSize())
            + " ("
            + Amounts.bytes(pages * locality.pageSize())
            + ").");
    Sample sample = locality.sample();
    if (sample != null) {
      terminal.paragraph(
          SampleNote.estimates(sample) + " For exact figures, add --budget none and wait longer.");
    }
    List<String> notes = locality.catalog().notes();
    if (!locality.catalog().complete()) {
      terminal.paragraph("The recording ended before the program did, so this is only its start.");
    } else if (!notes.isEmpty()) {
      terminal.paragraph(
          "Note: "
              + notes.get(0)
              + (notes.size() == 1
                  ? "."
                  : ". pagelens info " + trace + " lists all " + notes.size() + " notes."));
    }
    new FaultTables(locality, survey.compared()).print(terminal, survey.frames());
    FindingsView.print(terminal, locality, survey.findings());
    terminal.line();
    terminal.line("Report: " + page + " (open it in a browser)");
    terminal.line("Trace:  " + trace + " (for replay, locality, mmu and thrash)");
  }

  private String ending() {
    if (status == INTERRUPTED) {
      return " was stopped. It";
    }
    return status == 0 ? "" : " ended with exit status " + status + ". It";
  }

  public void printJson(Terminal terminal) {
    Locality locality = survey.locality();
    Json.write(
        terminal.out(),
        SampleNote.addTo(
            document(
                locality.total().references(),
                locality.total().pages(),
                survey.compared().stream().map(this::result).toList(),
                survey.findings().stream()
                    .map(finding -> Json.object("kind", finding.kind(), "text", finding.text()))
                    .toList(),
                trace,
                page,
                status),
            locality.sample()));
  }

  private static Map<String, @Nullable Object> document(
      long references,
      long pages,
      List<?> results,
      List<?> findings,
      Path trace,
      @Nullable Path page,
      int status) {
    return Json.object(
        "references", references,
        "pages", pages,
        "results", results,
        "findings", findings,
        "trace", trace.toString(),
        "report", page == null ? null : page.toString(),
        "exitStatus", status);
  }

  private Map<String, @Nullable Object> result(PhaseOutcome column) {
    Outcome outcome = column.outcome();
    Map<String, @Nullable Object> result = ReplayJson.counts(outcome);
    result.put(
        "phases",
        survey.locality().phases().stream()
            .map(
                phase ->
                    Json.object(
                        "name", phase.name(),
                        "references", phase.counts().references(),
                        "pages", phase.counts().pages(),
                        "faults", column.faults(phase.name())))
            .toList());
    return result;
  }

  public void printCsv(Terminal terminal) {
    csvHeader(terminal);
    for (PhaseOutcome column : survey.compared()) {
      for (Locality.Phase phase : survey.locality().phases()) {
        Csv.row(
            terminal.out(),
            column.outcome().policy(),
            column.outcome().frames(),
            phase.name(),
            phase.counts().references(),
            phase.counts().pages(),
            column.faults(phase.name()));
      }
    }
  }

  private static void csvHeader(Terminal terminal) {
    Csv.row(terminal.out(), "policy", "frames", "phase", "references", "pages", "faults");
  }
}
