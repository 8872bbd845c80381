package dev.pagelens.internal.view.quiz;

import dev.pagelens.internal.mmu.calculator.AccessTimeFormula;
import dev.pagelens.internal.quiz.AccessTimeExercise;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Durations;
import java.util.List;

/** Words an exercise on effective access time. */
public final class AccessTimeQuestion {
  /** In nanoseconds: room for rounding, and less than any term of the formula. */
  private static final double TOLERANCE = 0.1;

  private AccessTimeQuestion() {}

  public static Question of(AccessTimeExercise exercise) {
    AccessTimeFormula eat = exercise.formula();
    String machine =
        "A memory access takes "
            + Durations.brief(eat.latencies().memory())
            + ". Before it, a TLB look-up takes "
            + Durations.brief(eat.tlbNanos())
            + ", and "
            + QuizCell.plain(100 * eat.tlbHitRate())
            + " % of look-ups hit. After a miss, the page table is read from memory; it has "
            + Amounts.count(eat.levels(), "level")
            + ".";
    String faults =
        "For the last row, one access in "
            + Amounts.count(exercise.accessesPerFault())
            + " is a page fault, which takes "
            + Durations.brief(eat.latencies().fault())
            + ".";
    List<List<QuizCell>> rows =
        List.of(
            Question.given("Time of", "Nanoseconds"),
            List.of(QuizCell.given("An access that hits in the TLB"), hit(exercise)),
            List.of(QuizCell.given("An access that misses"), miss(exercise)),
            List.of(QuizCell.given("The average access, without faults"), average(exercise)),
            List.of(QuizCell.given("The average access, with faults"), withFaults(exercise)));
    return new Question(
        List.of(machine, faults),
        List.of(new Question.Part("Times", "Give each to 0.1 ns.", false, rows)));
  }

  private static QuizCell time(double nanos, String working) {
    return QuizCell.number(nanos, TOLERANCE, working + " = " + QuizCell.plain(nanos) + " ns.");
  }

  private static QuizCell hit(AccessTimeExercise exercise) {
    String tlb = QuizCell.plain(exercise.formula().tlbNanos());
    String memory = QuizCell.plain(exercise.formula().latencies().memory());
    return time(exercise.hitNanos(), "A hit is the look-up and the access: " + tlb + " + " + memory)
        .withMistake(tlb, "After the look-up, the data must still be read.")
        .withMistake(memory, "The look-up takes time too.");
  }

  private static QuizCell miss(AccessTimeExercise exercise) {
    AccessTimeFormula eat = exercise.formula();
    double memory = eat.latencies().memory();
    double miss = exercise.missNanos();
    String sum =
        QuizCell.plain(eat.tlbNanos())
            + " + "
            + eat.levels()
            + " x "
            + QuizCell.plain(memory)
            + " + "
            + QuizCell.plain(memory);
    return time(miss, "A miss is the look-up, a read for each level, and the access: " + sum)
        .withMistake(QuizCell.plain(miss - memory), "One memory access is missing.")
        .withMistake(QuizCell.plain(miss - eat.tlbNanos()), "A miss pays for the look-up too.")
        .withMistake(
            QuizCell.plain(exercise.hitNanos() + memory),
            "Each level of the table is a memory access.");
  }

  private static QuizCell average(AccessTimeExercise exercise) {
    double rate = exercise.formula().tlbHitRate();
    String sum =
        QuizCell.plain(rate)
            + " x "
            + QuizCell.plain(exercise.hitNanos())
            + " + "
            + QuizCell.plain(1 - rate)
            + " x "
            + QuizCell.plain(exercise.missNanos());
    return time(exercise.faultlessNanos(rate), "Weigh each by its share: " + sum)
        .withMistake(
            QuizCell.plain(exercise.faultlessNanos(1 - rate)),
            "The shares of hits and misses are swapped.")
        .withMistake(
            QuizCell.plain(exercise.faultlessNanos(0.5)),
            "Hits and misses are not equally common.");
  }

  private static QuizCell withFaults(AccessTimeExercise exercise) {
    AccessTimeFormula eat = exercise.formula();
    double faultless = exercise.faultlessNanos(eat.tlbHitRate());
    String share =
        Amounts.count((long) eat.latencies().fault())
            + " / "
            + Amounts.count(exercise.accessesPerFault());
    String working =
        "Faults add their share: "
            + QuizCell.plain(faultless)
            + " + "
            + share
            + ", which is about "
            + QuizCell.plain(eat.nanos())
            + " ns.";
    return QuizCell.number(eat.nanos(), TOLERANCE, working)
        .withMistake(
            QuizCell.plain(faultless), "The faults are missing; a millisecond is 1,000,000 ns.")
        .withMistake(QuizCell.plain(exercise.faultNanos()), "That is only the faults' share.");
  }
}
