package dev.pagelens.internal.view.sheet;

import dev.pagelens.internal.view.TerminalText;
import java.text.Normalizer;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** Turns plain text into LaTeX, and remembers the characters that pdfLaTeX has no glyph for. */
final class LatexText {
  /** The combining accents, and the whole letters, that LaTeX's default fonts can set. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

  private static final String LETTERS = "ßæÆœŒøØłŁı";

  private final SortedSet<Integer> foreign = new TreeSet<>();

  String escape(String text) {
    StringBuilder latex = new StringBuilder();
    TerminalText.visible(text)
        .replace(" %", "\u00A0%")
        .codePoints()
        .forEach(c -> latex.append(escape(c)));
    // Two hyphens would join into a dash.
    return latex.toString().replace("--", "-{}-{}");
  }

  private String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '"' -> "\\texttt{\\char34}";
      case '\u00A0' -> "~";
      case '×' -> "$\\times$";
      case '−' -> "$-$";
      case '≤' -> "$\\le$";
      case '→' -> "$\\rightarrow$";
      default -> {
        if (c > 0x7F && !isLatinLetter(c)) {
          foreign.add(c);
        }
        yield Character.toString(c);
      }
    };
  }

  private static boolean isLatinLetter(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    return LETTERS.indexOf(c) >= 0
        || (c < 0x180
            && parts.length() == 2
            && parts.charAt(0) < 0x80
            && ACCENTS.indexOf(parts.charAt(1)) >= 0);
  }

  /** Whether pdfLaTeX will print the character's code in its place. */
  static boolean needsStandIn(int c) {
    return c > 0x7F && !isLatinLetter(c);
  }

  /** Lines for the preamble that let pdfLaTeX print a code where it lacks a character. */
  String standIns() {
    if (foreign.isEmpty()) {
      return "";
    }
    StringBuilder lines =
        new StringBuilder("% To see these characters, use XeLaTeX and a font that has them.\n");
    lines.append("\\ifdefined\\DeclareUnicodeCharacter\n");
    for (int c : foreign) {
      lines.append(
          String.format(Locale.ROOT, "\\DeclareUnicodeCharacter{%1$04X}{{\\tiny[%1$04X]}}\n", c));
    }
    return lines.append("\\fi\n").toString();
  }
}
