package dev.pagelens.internal.report;

import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.quiz.Question;
import dev.pagelens.internal.view.quiz.QuizCell;
import java.util.ArrayList;
import java.util.List;

/** Exercises as a page that marks each cell. Its types are in sections/quiz.js. */
public final class QuizPage {
  /** The most cells to fill in, which keeps the page under 5 MB. */
  public static final int MOST_BLANKS = 10_000;

  private QuizPage() {}

  public static HtmlPage of(String topic, long seed, List<Question> questions) {
    List<String> facts =
        List.of(topic, Amounts.count(questions.size(), "exercise"), "seed " + seed);
    HtmlPage page = new HtmlPage("Quiz", facts);
    for (int number = 1; number <= questions.size(); number++) {
      page.add(
          new Section(
              "quiz", "Exercise " + number, "Exercise " + number, data(questions.get(number - 1))));
    }
    return page;
  }

  private static Object data(Question question) {
    // The cells of a step share an explanation, so each is written once.
    List<String> explanations =
        question.parts().stream()
            .flatMap(part -> part.blanks().stream())
            .map(QuizCell::explanation)
            .distinct()
            .toList();
    List<Object> parts = new ArrayList<>();
    for (Question.Part part : question.parts()) {
      Object rows =
          part.rows().stream()
              .map(row -> row.stream().map(cell -> cell(cell, explanations)).toList())
              .toList();
      parts.add(
          Json.object(
              "title",
              part.title(),
              "note",
              part.note(),
              "byColumns",
              part.byColumns(),
              "rows",
              rows));
    }
    return Json.object(
        "paragraphs", question.paragraphs(), "parts", parts, "explanations", explanations);
  }

  private static Object cell(QuizCell cell, List<String> explanations) {
    if (!cell.blank()) {
      return cell.text();
    }
    return Json.object(
        "kind", cell.kind(),
        "answer", cell.text(),
        "spellings", cell.spellings(),
        "tolerance", cell.tolerance(),
        "why", explanations.indexOf(cell.explanation()),
        "mistakes", cell.mistakes());
  }
}
