package dev.pagelens.internal.input.table;

import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.text.NumberParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a table lies in its text: title lines, perhaps a heading, and then rows that are alike.
 *
 * @param width the columns of the heading, or else of most rows
 * @param firstLine the number of the line on which the rows start
 * @param title the first line above the rows that is not the heading; may be empty
 */
record TableOutline(
    Separator separator,
    int width,
    long firstLine,
    String title,
    String headingLine,
    List<String> headings) {
  private static final int MOST_TITLE_LINES = 10;
  private static final int LINES_SURVEYED = 40;

  private static final Pattern OPEN_QUOTE = Pattern.compile("[,;\t]\"[^\",;\t][^\"]*+$|[,;\t]\"$");

  private record Line(long number, String text) {}

  static TableOutline of(TextBuffer text, Vocabulary vocabulary) throws IOException {
    List<Line> lines = firstLines(text);
    TableOutline known = underKnownHeading(lines, vocabulary);
    return known != null ? known : byLikeRows(lines, vocabulary);
  }

  private static List<Line> firstLines(TextBuffer text) throws IOException {
    List<Line> lines = new ArrayList<>();
    for (; text.hasMore() && lines.size() < LINES_SURVEYED; text.skipLine()) {
      if (!text.atFiller() || text.restOfLine().strip().equals("-")) {
        lines.add(new Line(text.line, wholeRow(text)));
      }
    }
    return lines;
  }

  /** The line, with the lines after it that a cell in quotes goes on into. */
  private static String wholeRow(TextBuffer text) throws IOException {
    StringBuilder row = new StringBuilder(text.lineText());
    for (int i = 0;
        i < LINES_SURVEYED && row.indexOf("\"") >= 0 && OPEN_QUOTE.matcher(row).find();
        i++) {
      text.skipLine();
      if (!text.hasMore()) {
        break;
      }
      row.append(' ').append(text.lineText());
    }
    return row.toString();
  }

  /** The same rows, with cells parted by any gap. */
  TableOutline withGaps(TextBuffer text) throws IOException {
    List<Line> rows = firstLines(text);
    rows.removeIf(line -> line.number < firstLine);
    int cells = usualWidth(rows, Separator.GAPS);
    return new TableOutline(Separator.GAPS, cells, firstLine, title, headingLine, headings);
  }

  /** The heading is the line that names most columns, and fits the rows below it. */
  private static @Nullable TableOutline underKnownHeading(List<Line> lines, Vocabulary vocabulary) {
    TableOutline best = null;
    int most = 1;
    for (int i = 0; i < lines.size() && i <= MOST_TITLE_LINES; i++) {
      String line = lines.get(i).text;
      List<Line> below = lines.subList(i + 1, lines.size());
      TableOutline found = null;
      for (Separator separator : Separator.values()) {
        if (separator != Separator.GAPS && separator.split(line).size() < 2) {
          continue;
        }
        int width = usualWidth(below.isEmpty() ? lines : below, separator);
        List<String> headings = vocabulary.headings(line, separator, width);
        int known = separator != Separator.GAPS && width < 2 ? 0 : vocabulary.countKnown(headings);
        if (known > most || (known == most && found == null)) {
          most = known;
          found = headed(lines, i, separator, headings);
        }
      }
      best = found == null ? best : found;
      if (found == null && !isWords(line)) {
        break;
      }
    }
    return best;
  }

  private static TableOutline headed(
      List<Line> lines, int at, Separator separator, List<String> headings) {
    Line line = lines.get(at);
    String title = at == 0 ? "" : lines.get(0).text;
    return new TableOutline(
        separator, headings.size(), line.number + 1, title, line.text, headings);
  }

  /**
   * Lines of words at the top are a title if they are unlike the rows; the last may be a heading.
   */
  private static TableOutline byLikeRows(List<Line> lines, Vocabulary vocabulary) {
    List<Line> lower = lines.subList(lines.size() / 2, lines.size());
    Separator separator = separatorOf(lower);
    List<String> forms = new ArrayList<>();
    for (Line line : lines) {
      forms.add(form(separator.split(line.text)));
    }
    int first = 0;
    while (first
            < Math.min(lower.size() < 2 ? lines.size() - 1 : lines.size() - 2, MOST_TITLE_LINES + 1)
        && isWords(lines.get(first).text)
        && !isDamagedRow(forms.get(first), forms.get(forms.size() - 1), separator)
        && forms.lastIndexOf(forms.get(first)) < Math.min(lines.size() - 1, MOST_TITLE_LINES)) {
      first++;
    }
    int width = usualWidth(lines.subList(first, lines.size()), separator);
    List<String> headings =
        first == 0 ? List.of() : vocabulary.headings(lines.get(first - 1).text, separator, width);
    if (!headings.isEmpty()) {
      return headed(lines, first - 1, separator, headings);
    }
    String title = first == 0 ? "" : lines.get(0).text;
    long firstLine = lines.isEmpty() ? 1 : lines.get(first).number;
    return new TableOutline(separator, width, firstLine, title, "", List.of());
  }

  /** A row such as "NaN,5" has the delimiters of the others, and a number where they have one. */
  private static boolean isDamagedRow(String form, String usual, Separator separator) {
    return separator != Separator.GAPS
        && form.length() == usual.length()
        && form.endsWith("9")
        && usual.startsWith("9")
        && !form.startsWith("R");
  }

  /** The delimiter that gives the rows most cells, unless gaps always give them more. */
  private static Separator separatorOf(List<Line> rows) {
    Separator best = Separator.GAPS;
    int most = 1;
    for (Separator separator : Separator.values()) {
      int width = usualWidth(rows, separator);
      boolean even = true;
      for (Line row : separator == Separator.GAPS ? rows : List.<Line>of()) {
        even &= separator.split(row.text).size() == width;
      }
      if (width > most && even) {
        most = width;
        best = separator;
      }
    }
    return best;
  }

  /** The number of cells that most lines have; of two, the one that got there first. */
  private static int usualWidth(List<Line> lines, Separator separator) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Line line : lines) {
      int width = separator.split(line.text).size();
      counts.put(width, counts.getOrDefault(width, 0) + 1);
      usual = counts.getOrDefault(width, 0) > counts.getOrDefault(usual, 0) ? width : usual;
    }
    return usual;
  }

  /** A letter for each cell: a number, a mark such as R, or a word. */
  private static String form(List<String> cells) {
    StringBuilder form = new StringBuilder();
    for (String cell : cells) {
      boolean number =
          NumberParser.bare(cell, 16) || (!cell.isEmpty() && Character.isDigit(cell.charAt(0)));
      form.append(number ? '9' : cell.length() < 2 || TitleWords.marks(cell) ? 'R' : 'a');
    }
    return form.toString();
  }

  /** A line that starts as a row does, with a number or a mark, is a damaged row and no title. */
  private static boolean isWords(String line) {
    List<String> words = TitleWords.of(line);
    if (line.startsWith(",0")) {
      return true;
    }
    if (words.isEmpty()
        || Character.isDigit(words.get(0).charAt(0))
        || TextBuffer.spreadsheetErrorAt(line, 0)) {
      return false;
    }
    boolean marked = words.get(0).length() == 1 || TitleWords.marks(words.get(0));
    for (String word : marked ? words.subList(1, Math.min(2, words.size())) : words) {
      if (TitleWords.prose(word) && !word.equalsIgnoreCase("invalid")) {
        return true;
      }
    }
    return false;
  }
}
