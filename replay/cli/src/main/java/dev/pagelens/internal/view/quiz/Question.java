package dev.pagelens.internal.view.quiz;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An exercise with its answers, ready to be printed, filled in on a page, or sent to Moodle. */
public record Question(List<String> paragraphs, List<Part> parts) {
  /**
   * A table whose first row holds headings.
   *
   * @param note what one must know to fill it in; may be empty
   * @param byColumns whether time runs to the right, so that it is filled in a column at a time
   */
  public record Part(String title, String note, boolean byColumns, List<List<QuizCell>> rows) {
    /** The cells to fill in, in the order in which they are worked out. */
    public List<QuizCell> blanks() {
      Stream<QuizCell> cells =
          byColumns
              ? IntStream.range(0, rows.get(0).size())
                  .boxed()
                  .flatMap(column -> rows.stream().map(row -> row.get(column)))
              : rows.stream().flatMap(List::stream);
      return cells.filter(QuizCell::blank).toList();
    }
  }

  /** A row of given cells. */
  static List<QuizCell> given(String... texts) {
    return Stream.of(texts).map(QuizCell::given).toList();
  }

  /** A row of a part that runs by columns: its label, and a cell for each item. */
  static <T> List<QuizCell> row(String label, List<T> items, Function<T, QuizCell> cell) {
    return Stream.concat(Stream.of(QuizCell.given(label)), items.stream().map(cell)).toList();
  }
}
