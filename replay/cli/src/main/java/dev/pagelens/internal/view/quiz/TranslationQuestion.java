package dev.pagelens.internal.view.quiz;

import dev.pagelens.internal.mmu.calculator.Translation;
import dev.pagelens.internal.mmu.calculator.WalkedEntry;
import dev.pagelens.internal.quiz.TranslationExercise;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Words an exercise on translation. */
public final class TranslationQuestion {
  private static final List<String> RESULTS = List.of("translated", "page fault", "invalid");

  private TranslationQuestion() {}

  public static Question of(TranslationExercise exercise) {
    List<WalkedEntry> entries = exercise.table();
    List<List<QuizCell>> table =
        List.of(
            Question.row("Page", entries, entry -> QuizCell.given(Long.toString(entry.index()))),
            Question.row(
                "Valid", entries, entry -> bit(entry.state() != WalkedEntry.State.INVALID)),
            Question.row(
                "Present", entries, entry -> bit(entry.state() == WalkedEntry.State.PRESENT)),
            Question.row(
                "Frame",
                entries,
                entry -> QuizCell.given(Objects.toString(entry.frame(), QuizCell.NONE))));
    List<List<QuizCell>> rows = new ArrayList<>();
    rows.add(Question.given("Address", "Page", "Offset", "Result", "Frame", "Physical address"));
    exercise.translations().forEach(one -> rows.add(row(one, exercise.pageSize())));
    return new Question(
        List.of(
            "Pages have "
                + exercise.pageSize()
                + " bytes. Translate each virtual address with the page table. All numbers are decimal."),
        List.of(
            new Question.Part("Page table", "", true, table),
            new Question.Part(
                "Addresses",
                "The result is translated, page fault or invalid. Write - where there is no frame or physical address.",
                false,
                rows)));
  }

  private static QuizCell bit(boolean set) {
    return QuizCell.given(set ? "1" : "0");
  }

  private static List<QuizCell> row(Translation one, long pageSize) {
    String split = one.address() + " = " + one.page() + " x " + pageSize + " + " + one.offset();
    String parts =
        split + ", so the page is " + one.page() + " and the offset is " + one.offset() + ".";
    Long frame = one.frame();
    boolean absent = one.outcome() == Translation.Outcome.PAGE_FAULT;
    String entry =
        "Page "
            + one.page()
            + (frame != null
                ? " is in frame "
                    + frame
                    + ", so the physical address is "
                    + frame
                    + " x "
                    + pageSize
                    + " + "
                    + one.offset()
                    + " = "
                    + one.physicalAddress()
                    + "."
                : absent
                    ? " is valid but not present. That is a page fault: the page must first be loaded."
                    : " is not valid. It is no part of the process, so the access is refused.");
    QuizCell physical = QuizCell.word(one.physicalAddress(), entry);
    if (frame != null) {
      physical =
          physical
              .withMistake(
                  Long.toString(frame + one.offset()), "Multiply the frame by the page size first.")
              .withMistake(
                  Long.toString(frame * pageSize),
                  "That is the start of the frame; add the offset.")
              .withMistake(Long.toString(one.address()), "That is the virtual address.");
    }
    return List.of(
        QuizCell.given(Long.toString(one.address())),
        QuizCell.count(one.page(), parts)
            .withMistake(Long.toString(one.page() + 1), "Pages count from 0, so round down."),
        QuizCell.count(one.offset(), parts),
        QuizCell.choice(RESULTS.get(frame != null ? 0 : absent ? 1 : 2), RESULTS, entry),
        QuizCell.word(frame, entry)
            .withMistake(Long.toString(one.page()), "That is the page; look it up in the table."),
        physical);
  }
}
