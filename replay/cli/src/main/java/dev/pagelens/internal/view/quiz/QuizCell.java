package dev.pagelens.internal.view.quiz;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell of an exercise's table: text that is given, or a blank with its answer.
 *
 * @param text what is given, or the answer
 * @param spellings other ways to write the answer; for a choice, all that is offered
 * @param tolerance how far a number may be from the answer
 * @param explanation why the answer is right; empty if the cell is given
 * @param mistakes for likely wrong answers, the slip that leads to each
 */
public record QuizCell(
    Kind kind,
    String text,
    List<String> spellings,
    double tolerance,
    String explanation,
    Map<String, String> mistakes) {
  /** The answer where there is nothing to write. */
  public static final String NONE = "-";

  /** How an answer is given and compared. */
  public enum Kind {
    GIVEN,
    /** Compared without regard to letter case. */
    WORD,
    NUMBER,
    /** Page numbers, in any order on the page and in rising order in Moodle. */
    SET,
    /** One of a list. */
    CHOICE
  }

  static QuizCell given(String text) {
    return new QuizCell(Kind.GIVEN, text, List.of(), 0, "", Map.of());
  }

  /** A null answer is {@link #NONE}. */
  static QuizCell word(@Nullable Object answer, String explanation, String... spellings) {
    return new QuizCell(
        Kind.WORD, Objects.toString(answer, NONE), List.of(spellings), 0, explanation, Map.of());
  }

  static QuizCell number(double answer, double tolerance, String explanation) {
    return new QuizCell(Kind.NUMBER, plain(answer), List.of(), tolerance, explanation, Map.of());
  }

  static QuizCell count(long answer, String explanation) {
    return number((double) answer, 0, explanation);
  }

  static QuizCell set(List<String> pages, String explanation) {
    List<String> rising = pages.stream().sorted(Comparator.comparingLong(Long::parseLong)).toList();
    List<String> spellings = Stream.of(" ", ", ").map(gap -> String.join(gap, rising)).toList();
    return rising.size() < 2
        ? word(rising.isEmpty() ? null : rising.get(0), explanation)
        : new QuizCell(Kind.SET, String.join(",", rising), spellings, 0, explanation, Map.of());
  }

  static QuizCell choice(String answer, List<String> choices, String explanation) {
    return new QuizCell(Kind.CHOICE, answer, choices, 0, explanation, Map.of());
  }

  /** To two decimals, with no separators and no exponent. */
  static String plain(double number) {
    return BigDecimal.valueOf(number)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * This blank, knowing of one more slip; unchanged if the slip happens to give the right answer.
   */
  QuizCell withMistake(String wrong, String slip) {
    boolean right =
        kind == Kind.NUMBER
            ? Math.abs(Double.parseDouble(wrong) - Double.parseDouble(text)) <= 2 * tolerance
            : wrong.equals(text);
    if (right) {
      return this;
    }
    Map<String, String> more = new LinkedHashMap<>(mistakes);
    more.putIfAbsent(wrong, slip);
    return new QuizCell(kind, text, spellings, tolerance, explanation, more);
  }

  public boolean blank() {
    return kind != Kind.GIVEN;
  }
}
