package dev.pagelens.internal.input.format.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.text.NumberParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The words in front of a list, such as {@code pages =} or a title row.
 *
 * @param line the line on which the list starts
 * @param column the bytes to skip in that line
 * @param guessed what was skipped without a colon or equals sign to mark it; may be empty
 */
record Title(long line, int column, String guessed) {
  private static final int MOST_LINES = 10;
  private static final String LABEL_ENDS = ":=：＝";
  private static final String[] USUAL_WORDS = {
    "page", "ref", "string", "trace", "seq", "addr", "access", "request", "exercise", "export"
  };

  static Title of(InputSample sample) throws IOException {
    List<String> lines = new ArrayList<>();
    List<Long> numbers = new ArrayList<>();
    TextBuffer text = sample.text();
    text.cutLongLines();
    for (; text.hasMore() && lines.size() < 2 * MOST_LINES; text.skipLine()) {
      if (!text.atFiller()) {
        lines.add(text.restOfLine());
        numbers.add(text.line);
      }
    }
    String guessed = "";
    Set<String> heads = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
      if (ListPrefixes.numbersSteps(line, next)) {
        guessed = guessed.isEmpty() ? line : guessed;
        continue;
      }
      int label = Math.max(labelEnd(line), ListPrefixes.labelEnd(line));
      int item = label == 0 && proseEnd(line) == 0 ? ListPrefixes.itemEnd(line) : 0;
      if (item > 0) {
        String mark = line.substring(0, item);
        refuseMoreItems(sample, lines.subList(i + 1, lines.size()));
        return new Title(numbers.get(i), bytesIn(sample, numbers.get(i), mark), mark);
      }
      int cut = label > 0 ? label : proseEnd(line);
      if (cut == 0 || i == MOST_LINES) {
        return new Title(numbers.get(i), 0, guessed);
      }
      String head = line.substring(0, cut);
      if (TitleWords.of(line).size() > TitleWords.of(head).size()
          && !heads.add(TitleWords.of(head).get(0))) {
        // Lines that begin alike are records in some other format.
        return new Title(1, 0, "");
      }
      List<String> rest = TitleWords.of(line.substring(cut));
      List<String> below = TitleWords.of(String.join(" ", lines.subList(i + 1, lines.size())));
      boolean numeric = mostlyNumbers(below.isEmpty() ? rest : below);
      if (label == 0 && ((below.isEmpty() && rest.size() < 2) || !isTitle(head, numeric))) {
        return new Title(numbers.get(i), 0, guessed);
      }
      if (below.isEmpty() && !rest.isEmpty() && longestList(head) > Math.max(2, rest.size())) {
        throw sample.refusal(
            TitleWords.quote(line) + " goes on after its list; give the pages alone");
      }
      boolean wraps = TitleWords.of(next).size() > 1;
      if (below.isEmpty() || (label > 0 && opensList(line)) || startsList(rest, numeric, wraps)) {
        String skipped = guessed.isEmpty() && label == 0 ? head : guessed;
        return new Title(numbers.get(i), bytesIn(sample, numbers.get(i), head), skipped);
      }
      guessed = guessed.isEmpty() && !(label > 0 && rest.isEmpty()) ? line : guessed;
      if (isHeading(line)) {
        return new Title(numbers.get(i + 1), 0, guessed);
      }
    }
    return new Title(1, 0, "");
  }

  /** Moves to the start of the list. */
  void skip(TextBuffer text) throws IOException {
    while (text.line < line && text.hasMore()) {
      text.skipLine();
    }
    if (text.hasMore()) {
      text.at = Math.min(text.limit, text.at + column);
    }
  }

  private static void refuseMoreItems(InputSample sample, List<String> below) {
    for (String line : below) {
      if (ListPrefixes.itemEnd(line) > 0) {
        throw sample.refusal(
            TitleWords.quote(line)
                + " is a second numbered item; give one string, without its number");
      }
    }
  }

  /** The most words in a row that could be pages. */
  private static int longestList(String text) {
    int longest = 0;
    int length = 0;
    for (String word : TitleWords.of(text)) {
      length = TitleWords.prose(word) ? 0 : length + 1;
      longest = Math.max(longest, length);
    }
    return longest;
  }

  /** Whether the words after a label are the first pages, and not a date or the rest of a title. */
  private static boolean startsList(List<String> rest, boolean numeric, boolean wraps) {
    boolean pages = numeric ? mostlyNumbers(rest) : !hasProse(rest);
    return pages && rest.size() >= (wraps ? 3 : 7);
  }

  /** Under a column's heading the title is over, and a word such as NaN is a bad page. */
  private static boolean isHeading(String line) {
    List<String> words = TitleWords.of(line.toLowerCase(Locale.ROOT));
    return words.size() == 1
        && (words.get(0).startsWith("page") || words.get(0).startsWith("addr"));
  }

  private static boolean opensList(String line) {
    return line.indexOf('[') >= 0 || line.indexOf('{') >= 0 || line.strip().endsWith(",");
  }

  /** The place after the colon or equals sign that ends a label, or 0. */
  private static int labelEnd(String line) {
    int end = 0;
    int signs = 0;
    int first = 0;
    for (int i = 0; i < line.length() && line.charAt(i) != '#'; i++) {
      if (LABEL_ENDS.indexOf(line.charAt(i)) >= 0 && !line.startsWith("=>", i)) {
        first = signs++ == 0 ? i + 1 : first;
        end = hasProse(TitleWords.of(line.substring(end, i))) ? i + 1 : end;
        if (signs > MOST_LINES) {
          break;
        }
      }
    }
    if (end > 0 || signs != 1) {
      return end;
    }
    // A short label such as "s =" or "Q1:", but not the mark in "W:3" or the page in "3:w".
    List<String> label = TitleWords.of(line.substring(0, first));
    List<String> rest = TitleWords.of(line.substring(first));
    boolean named = !label.isEmpty() && !Character.isDigit(label.get(0).charAt(0));
    boolean mark = named && TitleWords.marks(label.get(0)) && rest.size() == 1;
    return named
            && label.size() <= 3
            && !mark
            && (rest.isEmpty() || !TitleWords.marks(rest.get(0)) || line.charAt(first - 1) == '=')
        ? first
        : 0;
  }

  /** The place after the leading words, if one of them is prose; otherwise 0. */
  private static int proseEnd(String line) {
    int end = 0;
    int at = 0;
    for (String word : TitleWords.of(line)) {
      at = line.indexOf(word, at) + word.length();
      if (Character.isDigit(word.charAt(0))) {
        break;
      }
      end = TitleWords.prose(word) ? at : end;
    }
    // In "NaN,2,3" the word is one of the list.
    boolean listed = line.startsWith(",", end) && end + 1 < line.length();
    return listed && Character.isDigit(line.charAt(end + 1)) ? 0 : end;
  }

  private static boolean hasProse(List<String> words) {
    for (String word : words) {
      if (TitleWords.prose(word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mostlyNumbers(List<String> words) {
    int balance = 0;
    for (String word : words) {
      boolean number =
          Character.isDigit(word.charAt(0)) || (word.length() > 3 && NumberParser.bare(word, 16));
      balance += number ? 1 : TitleWords.marks(word) || TitleWords.ticks(word) ? 0 : -1;
    }
    return balance > 0;
  }

  /**
   * Above numbers, any words are a title. Above names they may be names, so they must sound like
   * one.
   */
  private static boolean isTitle(String head, boolean numeric) {
    List<String> words = TitleWords.of(head.toLowerCase(Locale.ROOT));
    if (numeric || words.contains("tick") || new HashSet<>(words).size() < words.size()) {
      return numeric;
    }
    for (String word : words) {
      for (String usual : USUAL_WORDS) {
        if (word.startsWith(usual) && TitleWords.prose(word)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Counted in the sample's own bytes, since a title in a legacy code page does not re-encode. */
  private static int bytesIn(InputSample sample, long line, String head) throws IOException {
    TextBuffer text = sample.text();
    text.cutLongLines();
    new Title(line, 0, "").skip(text);
    int length = head.length();
    while (new String(text.bytes, text.at, length, UTF_8).length() < head.length()) {
      length++;
    }
    while ((text.bytes[text.at + length] & 0xC0) == 0x80) {
      length++;
    }
    return length;
  }
}
