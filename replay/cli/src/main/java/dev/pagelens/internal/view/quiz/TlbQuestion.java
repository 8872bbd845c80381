package dev.pagelens.internal.view.quiz;

import dev.pagelens.internal.mmu.cache.CacheGeometry;
import dev.pagelens.internal.quiz.TlbExercise;
import dev.pagelens.internal.quiz.TlbExercise.Lookup;
import dev.pagelens.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Words an exercise on the TLB. */
public final class TlbQuestion {
  private static final List<String> RESULTS = List.of("hit", "miss");

  private TlbQuestion() {}

  public static Question of(TlbExercise exercise) {
    CacheGeometry tlb = exercise.geometry();
    List<List<QuizCell>> rows = new ArrayList<>();
    rows.add(Question.given("Address", "Page", "Hit or miss", "Page replaced"));
    for (Lookup lookup : exercise.lookups()) {
      String address = Numerals.hex(lookup.address());
      String why = address + ": " + explain(lookup, tlb);
      rows.add(
          List.of(
              QuizCell.given(address),
              QuizCell.count(lookup.page(), why),
              QuizCell.choice(RESULTS.get(lookup.hit() ? 0 : 1), RESULTS, why),
              QuizCell.word(lookup.replaced(), why)));
    }
    String hits = "Of " + exercise.lookups().size() + " accesses, " + exercise.hits() + " hit.";
    List<List<QuizCell>> totals =
        List.of(
            Question.given("Count", "Answer"),
            List.of(QuizCell.given("TLB hits"), QuizCell.count(exercise.hits(), hits)));
    return new Question(
        List.of(
            "Pages have 4 KB, so the last three hexadecimal digits of an address are its offset. All pages are in memory.",
            "The TLB starts empty. It has "
                + (tlb.entries() == 1 ? "1 entry" : tlb.entries() + " entries")
                + " ("
                + tlb.describe()
                + ")."
                + (tlb.sets() > 1 ? " A page's set is its number mod " + tlb.sets() + "." : "")
                + " Which accesses hit, and which page does each miss replace?"),
        List.of(
            new Question.Part(
                "Accesses",
                "Write pages in decimal, and - where no page is replaced.",
                false,
                rows),
            new Question.Part("Total", "", false, totals)));
  }

  private static String explain(Lookup lookup, CacheGeometry tlb) {
    String place = tlb.sets() > 1 ? "Set " + lookup.page() % tlb.sets() : "The TLB";
    String held = lookup.before().stream().map(String::valueOf).collect(Collectors.joining(", "));
    String start =
        "the page is "
            + lookup.page()
            + ". "
            + place
            + (held.isEmpty() ? " is empty" : " holds " + held);
    if (lookup.hit()) {
      return start + ", so it hits.";
    }
    if (lookup.replaced() == null) {
      return start + ", so it misses, and takes a free entry.";
    }
    String rule =
        tlb.ways() == 1
            ? ""
            : tlb.policy().equals("fifo")
                ? ", which came in first"
                : ", which was used least recently";
    return start + ", so it misses, and replaces page " + lookup.replaced() + rule + ".";
  }
}
