package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.calculator.AccessTimeFormula;
import dev.pagelens.internal.mmu.calculator.AverageInstruction;
import dev.pagelens.internal.mmu.calculator.RateSolution;
import dev.pagelens.internal.text.Durations;
import dev.pagelens.internal.view.Csv;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.sheet.Printable;
import dev.pagelens.internal.view.sheet.Sheet;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The working of {@code eat}, term by term.
 *
 * @param solution null when the formula was run forwards
 */
public record EatView(AccessTimeFormula eat, @Nullable RateSolution solution) implements Printable {
  @Override
  public void write(Sheet sheet) {
    if (solution != null) {
      answer(sheet, solution);
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Term", "Share of accesses", "Each", "Adds"));
    for (AccessTimeFormula.Term term : eat.terms()) {
      String times = term.times() == 1 ? "" : term.times() + " x ";
      rows.add(
          List.of(
              term.name(),
              TimeWords.number(term.share()),
              times + Durations.nanos(term.nanosEach()),
              Durations.nanos(term.nanos())));
    }
    sheet.table(rows);
    sheet.lines(totals());
  }

  private List<String> totals() {
    List<String> lines = new ArrayList<>();
    lines.add("Effective access time: " + TimeWords.exact(eat.nanos()));
    AverageInstruction instruction = eat.instruction();
    if (perInstruction()) {
      lines.add(
          "Effective instruction time: "
              + (instruction.ownNanos() > 0 ? Durations.nanos(instruction.ownNanos()) + " + " : "")
              + TimeWords.number(instruction.accesses())
              + " x "
              + Durations.nanos(eat.nanos())
              + " = "
              + TimeWords.exact(eat.instructionNanos()));
    }
    double faultless = eat.withRates(eat.tlbHitRate(), 0).instructionNanos();
    if (solution == null && eat.faultRate() > 0 && faultless > 0) {
      lines.add(
          "That is "
              + TimeWords.number(eat.instructionNanos() / faultless)
              + " times the "
              + Durations.nanos(faultless)
              + " without faults.");
    }
    return lines;
  }

  private boolean perInstruction() {
    return !eat.instruction().equals(AverageInstruction.ONE_ACCESS);
  }

  private void answer(Sheet sheet, RateSolution found) {
    boolean faults = found.unknown() == RateSolution.Unknown.FAULT_RATE;
    sheet.paragraph(
        (faults ? "Highest fault rate: " : "Lowest TLB hit rate: ") + TimeWords.rate(found.rate()));
    sheet.paragraph(
        "The best case takes "
            + Durations.nanos(found.bestNanos())
            + (perInstruction() ? " for an instruction," : "")
            + " and the target is "
            + Durations.nanos(found.targetNanos())
            + (found.anyRate() ? ", which even the worst case meets:" : ". At that rate:"));
  }

  @Override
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
            "effectiveAccessNanos",
            eat.nanos(),
            "effectiveInstructionNanos",
            perInstruction() ? eat.instructionNanos() : null,
            "faultRate",
            eat.faultRate(),
            "tlbHitRate",
            eat.tlbHitRate(),
            "solvedFor",
            solution == null
                ? null
                : solution.unknown() == RateSolution.Unknown.FAULT_RATE
                    ? "faultRate"
                    : "tlbHitRate",
            "terms",
            terms));
  }

  @Override
  public void csv(PrintStream out) {
    Map<String, @Nullable Object> row =
        Json.object(
            "effectiveAccessNanos", eat.nanos(),
            "faultRate", eat.faultRate(),
            "tlbHitRate", eat.tlbHitRate());
    if (perInstruction()) {
      row.put("effectiveInstructionNanos", eat.instructionNanos());
    }
    Csv.row(out, row.keySet().toArray());
    Csv.row(out, row.values().toArray());
  }
}
