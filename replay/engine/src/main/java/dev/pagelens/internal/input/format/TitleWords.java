package dev.pagelens.internal.input.format;

import java.util.ArrayList;
import java.util.List;

/** Tells the words of a title from the words of a trace. */
public final class TitleWords {
  private static final int MOST_QUOTED = 60;

  private TitleWords() {}

  /** Whether the word is R or Read, in any letter case. */
  public static boolean reads(String word) {
    return word.equalsIgnoreCase("r") || word.equalsIgnoreCase("read");
  }

  /** Whether the word is W or Write, in any letter case. */
  public static boolean writes(String word) {
    return word.equalsIgnoreCase("w") || word.equalsIgnoreCase("write");
  }

  /** Whether the word marks a page as read or written. */
  public static boolean marks(String word) {
    return reads(word) || writes(word);
  }

  /** Whether the word fires the timer. */
  public static boolean ticks(String word) {
    return word.equalsIgnoreCase("tick");
  }

  /** Whether the word belongs to a language: it has only letters, and no meaning in a trace. */
  public static boolean prose(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Character.isDigit(word.charAt(i))) {
        return false;
      }
    }
    return word.length() >= (word.isEmpty() || word.charAt(0) < 0x80 ? 3 : 2)
        && !marks(word)
        && !ticks(word)
        && !NumberParser.bare(word, 16)
        && !NumberParser.markedHex(word);
  }

  /** Whether the character can be part of a word. */
  public static boolean inWord(int codePoint) {
    return Character.isLetterOrDigit(codePoint)
        || codePoint == '_'
        || Character.getType(codePoint) == Character.NON_SPACING_MARK
        || Character.getType(codePoint) == Character.COMBINING_SPACING_MARK;
  }

  /** The runs of letters and digits in the text. */
  public static List<String> of(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !inWord(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** The user's text in quotes for a message, shortened if it is long. */
  public static String quote(String text) {
    String shown = text.strip().replace('\t', ' ');
    return "'"
        + (shown.length() > MOST_QUOTED ? shown.substring(0, MOST_QUOTED) + "..." : shown)
        + "'";
  }
}
