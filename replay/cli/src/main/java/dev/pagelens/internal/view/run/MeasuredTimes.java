package dev.pagelens.internal.view.run;

import dev.pagelens.internal.stopwatch.PhaseTime;
import dev.pagelens.internal.stopwatch.PhaseTimes;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Keywords;
import dev.pagelens.internal.view.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the times of {@code run --time} into words, for the terminal, the JSON and the report. */
public final class MeasuredTimes {
  private static final long MILLISECOND = 1_000_000;
  private static final int MOST_NAMED = 3;

  private MeasuredTimes() {}

  /** For a table, such as "412 ms"; with "~" in front if it is in doubt, and "-" for no time. */
  public static String cell(@Nullable PhaseTime time) {
    return time == null ? "-" : (time.doubt() == null ? "" : "~") + duration(time.nanos());
  }

  private static String duration(long nanos) {
    double millis = (double) nanos / MILLISECOND;
    return Amounts.decimal(millis, millis < 1 ? 2 : millis < 10 ? 1 : 0) + " ms";
  }

  /** Sentences to stand below a table that shows these phases. */
  public static List<String> notes(PhaseTimes times, Collection<String> shown) {
    List<String> notes = new ArrayList<>();
    if (!times.remark().isEmpty()) {
      notes.add(times.remark());
    }
    for (PhaseTime.Doubt doubt : PhaseTime.Doubt.values()) {
      List<String> names =
          times.phases().stream()
              .filter(time -> time.doubt() == doubt && shown.contains(time.phase()))
              .map(PhaseTime::phase)
              .toList();
      if (!names.isEmpty()) {
        notes.add("~ " + list(names) + ": " + explanation(doubt));
      }
    }
    long total = times.phases().stream().mapToLong(PhaseTime::nanos).sum();
    for (PhaseTime time : times.phases()) {
      if (!shown.contains(time.phase()) && time.nanos() > Math.max(10 * MILLISECOND, total / 10)) {
        notes.add("Not in the table: " + time.phase() + " took " + duration(time.nanos()) + ".");
      }
    }
    return notes;
  }

  private static String list(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more <= 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more";
  }

  private static String explanation(PhaseTime.Doubt doubt) {
    return switch (doubt) {
      case TOO_SHORT -> "too short to trust. Use more data, or repeat the work.";
      case WARMING_UP -> "mostly spent while the JIT compiler warmed up. Repeat the work.";
      case BRIEF_CALLS ->
          "called so often that the stopwatch is a large part of the time."
              + " Move the loop into the method.";
    };
  }

  /** The value of the JSON key {@code timings}. */
  public static List<Map<String, @Nullable Object>> json(PhaseTimes times) {
    return times.phases().stream().map(MeasuredTimes::json).toList();
  }

  private static Map<String, @Nullable Object> json(PhaseTime time) {
    PhaseTime.Doubt doubt = time.doubt();
    return Json.object(
        "phase", time.phase(),
        "nanos", time.nanos(),
        "calls", time.calls(),
        "doubt", doubt == null ? null : Keywords.spell(doubt));
  }
}
