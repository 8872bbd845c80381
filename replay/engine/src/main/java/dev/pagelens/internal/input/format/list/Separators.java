package dev.pagelens.internal.input.format.list;

import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.NumberParser;
import dev.pagelens.internal.input.format.TitleWords;
import java.util.List;

/** Refuses separators that may mean something else: a range, a fraction, thousands or columns. */
final class Separators {
  private Separators() {}

  /** Returns the dash or dot that parts this list's pages, or 0. */
  static char check(InputSample sample, List<Token> tokens, Dialect.Marks marks) {
    char joint = 0;
    String example = "";
    boolean others = false;
    int joined = 0;
    int lines = 1;
    for (int i = 1; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token previous = tokens.get(i - 1);
      lines += token.line() == previous.line() ? 0 : 1;
      if (marks != Dialect.Marks.NONE
          && (TitleWords.marks(token.text()) || TitleWords.marks(previous.text()))) {
        continue;
      }
      if (token.joint() == '-' || token.joint() == '.') {
        example = joint == 0 ? previous.text() + token.joint() + token.text() : example;
        others |= joint != 0 && joint != token.joint();
        joint = token.joint();
        joined++;
      } else if (token.line() == previous.line() && !token.negative()) {
        others |= !token.isEllipsis() && !previous.isEllipsis();
      }
    }
    if (sample.forced()) {
      return joint;
    }
    if (joint != 0 && (others || joined <= lines)) {
      throw sample.refusal(
          TitleWords.quote(example)
              + doubt(example, joint)
              + ", or add --format pages for two pages");
    }
    checkThousands(sample, tokens, ',');
    if (!sample.typed()) {
      checkThousands(sample, tokens, ' ');
    }
    // A word among numbers is refused better where it stands.
    boolean labelled =
        tokens.size() > 1
            && TitleWords.prose(tokens.get(0).text())
            && NumberParser.bare(tokens.get(1).text(), 10);
    if (!sample.typed() && !sample.digits() && !labelled) {
      checkColumns(sample, tokens);
      // pandas heads an index and an unnamed column with ",0".
      if (tokens.size() > 1 && tokens.get(0).line() != tokens.get(1).line()) {
        checkColumns(sample, tokens.subList(1, tokens.size()));
      }
    }
    return joint;
  }

  private static String doubt(String example, char joint) {
    if (TitleWords.of(example).stream().anyMatch(TitleWords::prose)) {
      return " may be one name or two pages; join the parts of a name with _";
    }
    return joint == '-'
        ? " may be a range or two pages; write a range as 1, ..., 5"
        : " may be a fraction or two pages; write whole numbers";
  }

  private static void checkThousands(InputSample sample, List<Token> tokens, char joint) {
    String example = "";
    int groups = 0;
    int numbers = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (i == 0 || token.joint() != joint) {
        groups = 0;
        numbers++;
        continue;
      }
      String previous = tokens.get(i - 1).text();
      if (token.text().length() != 3 || previous.length() > 3 || ++groups > 3) {
        return;
      }
      if (example.isEmpty()
          && previous.length() < 3
          && NumberParser.bare(previous + token.text(), 10)) {
        example = previous + joint + token.text();
      }
    }
    if (!example.isEmpty() && numbers > 1) {
      throw sample.refusal(
          TitleWords.quote(example)
              + " may be one number or two; remove the thousands separators, or add --format"
              + " pages for two");
    }
  }

  private static boolean rises(List<Token> tokens, int column, int columns) {
    long previous = -1;
    for (int i = column; i < tokens.size(); i += columns) {
      Long number = NumberParser.parse(tokens.get(i).text(), 10);
      if (number == null || number <= previous) {
        return false;
      }
      previous = number;
    }
    return true;
  }

  /**
   * The same few fields on every line are more likely columns than a wrapped list. So are many, if
   * one is an operation or the first counts up.
   */
  private static void checkColumns(InputSample sample, List<Token> tokens) {
    int columns = 0;
    int marks = 0;
    while (columns < tokens.size() && tokens.get(columns).line() == tokens.get(0).line()) {
      marks += TitleWords.marks(tokens.get(columns++).text()) ? 1 : 0;
    }
    if (columns - marks < 2
        || marks > 1
        || tokens.size() < (columns - marks == 2 ? 3 : 8) * columns) {
      return;
    }
    if (columns > 4 && marks == 0 && !(rises(tokens, 0, columns) && !rises(tokens, 1, columns))) {
      return;
    }
    for (int i = 1; i < tokens.size(); i++) {
      if ((tokens.get(i).line() != tokens.get(i - 1).line()) != (i % columns == 0)) {
        return;
      }
    }
    throw sample.refusal(
        "every line has "
            + columns
            + " fields, which may be columns; add --format pages if all are pages, "
            + (columns == 2
                ? "--format processes for a process and a page, --format dinero for a label and an"
                    + " address, "
                : "")
            + "or a header row that names the column 'page' or 'address'");
  }
}
