package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.calculator.AccessTimeFormula;
import dev.pagelens.internal.mmu.calculator.RateSolution;
import dev.pagelens.internal.text.Durations;
import dev.pagelens.internal.view.Csv;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TextTable;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The working of {@code eat}, term by term.
 *
 * @param solution null when the formula was run forwards
 */
public record EatView(AccessTimeFormula eat, @Nullable RateSolution solution) {
  public void text(Terminal terminal) {
    if (solution != null) {
      answer(terminal, solution);
    }
    TextTable table = new TextTable().left("Term").right("Share of accesses", "Each", "Adds");
    for (AccessTimeFormula.Term term : eat.terms()) {
      String times = term.times() == 1 ? "" : term.times() + " x ";
      table.row(
          term.name(),
          TimeWords.number(term.share()),
          times + Durations.nanos(term.nanosEach()),
          Durations.nanos(term.nanos()));
    }
    table.print(terminal);
    terminal.line();
    terminal.line("Effective access time: " + TimeWords.exact(eat.nanos()));
    if (solution == null && eat.faultRate() > 0 && eat.nanosWithoutFaults() > 0) {
      terminal.line(
          "That is "
              + TimeWords.number(eat.nanos() / eat.nanosWithoutFaults())
              + " times the "
              + Durations.nanos(eat.nanosWithoutFaults())
              + " without faults.");
    }
  }

  private static void answer(Terminal terminal, RateSolution solution) {
    boolean faults = solution.unknown() == RateSolution.Unknown.FAULT_RATE;
    terminal.line(
        (faults ? "Highest fault rate: " : "Lowest TLB hit rate: ")
            + TimeWords.rate(solution.rate()));
    terminal.line();
    terminal.paragraph(
        "The best case takes "
            + Durations.nanos(solution.bestNanos())
            + " and the target is "
            + Durations.nanos(solution.targetNanos())
            + (solution.anyRate() ? ", which even the worst case meets:" : ". At that rate:"));
    terminal.line();
  }

  public void json(PrintStream out) {
    List<Object> terms = new ArrayList<>();
    for (AccessTimeFormula.Term term : eat.terms()) {
      terms.add(
          Json.object(
              "term",
              term.name(),
              "share",
              term.share(),
              "times",
              term.times(),
              "nanosEach",
              term.nanosEach(),
              "nanos",
              term.nanos()));
    }
    Json.write(
        out,
        Json.object(
            "effectiveAccessNanos", eat.nanos(),
            "faultRate", eat.faultRate(),
            "tlbHitRate", eat.tlbHitRate(),
            "solvedFor",
                solution == null
                    ? null
                    : solution.unknown() == RateSolution.Unknown.FAULT_RATE
                        ? "faultRate"
                        : "tlbHitRate",
            "terms", terms));
  }

  public void csv(PrintStream out) {
    Csv.row(out, "effectiveAccessNanos", "faultRate", "tlbHitRate");
    Csv.row(out, eat.nanos(), eat.faultRate(), eat.tlbHitRate());
  }
}
