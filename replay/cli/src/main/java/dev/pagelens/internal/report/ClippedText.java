package dev.pagelens.internal.report;

import dev.pagelens.internal.view.TerminalText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shortens users' text, so that no name or line can swell a page, and spells out control codes. */
final class ClippedText {
  private static final int NAME_BYTES = 200;
  private static final int TEXT_BYTES = 1200;

  private ClippedText() {}

  static String name(String name) {
    return to(name, NAME_BYTES);
  }

  /** A few sentences, or a line of source. */
  static String text(String text) {
    return to(text, TEXT_BYTES);
  }

  /** The section with all text in its maps and lists shortened. */
  static Section section(Section section) {
    return new Section(section.script(), section.label(), section.title(), all(section.data()));
  }

  private static Object all(Object data) {
    if (data instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, value) -> copy.put(key, value == null ? null : all(value)));
      return copy;
    }
    if (data instanceof List<?> list) {
      return list.stream().map(ClippedText::all).toList();
    }
    return data instanceof String text ? name(text) : data;
  }

  /** The bytes that this text takes in a page's JSON. */
  static int cost(String text) {
    return text.chars().map(ClippedText::cost).sum();
  }

  private static int cost(int c) {
    return c > '~' || c == '<' ? 6 : c == '"' || c == '\\' ? 2 : 1;
  }

  private static String to(String raw, int bytes) {
    String text = TerminalText.visible(raw.substring(0, Math.min(raw.length(), bytes + 1)));
    int spent = 0;
    for (int i = 0; i < text.length(); i++) {
      spent += cost(text.charAt(i));
      if (spent > bytes) {
        return text.substring(0, Character.isLowSurrogate(text.charAt(i)) ? i - 1 : i) + "…";
      }
    }
    return text;
  }
}
