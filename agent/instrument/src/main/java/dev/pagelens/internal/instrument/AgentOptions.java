package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.sample.Budget;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The agent's options, checked. Whatever is wrong is an {@link IllegalArgumentException} whose
 * message is for the user.
 *
 * <p>In the text that follows {@code -javaagent:pagelens.jar=}, a comma ends a value only where
 * {@code name=} follows. {@code %,} is always a comma, and <code>%{041f}</code> the character with
 * that code. In {@code out}, {@code %p} is the process id and {@code %%} a percent sign.
 */
public final class AgentOptions {
  private static final List<String> NAMES =
      List.of("out", "include", "exclude", "phases", "jdk", "addresses", "max-size", "budget");

  private final Map<String, String> values;
  private final List<String> include;
  private final List<String> exclude;
  private final List<String> phases;
  private final boolean jdkCollections;
  private final boolean stableAddresses;
  private final long maxSize;
  private final Budget budget;

  private AgentOptions(Map<String, String> values) {
    this.values = values;
    for (Map.Entry<String, String> option : values.entrySet()) {
      if (!NAMES.contains(option.getKey())) {
        throw unknown(option.getKey());
      }
      if (option.getValue().isBlank()) {
        throw new IllegalArgumentException(option.getKey() + "= needs a value");
      }
    }
    include = OptionValues.packages("include", values.get("include"));
    exclude = OptionValues.packages("exclude", values.get("exclude"));
    phases = OptionValues.methods("phases", values.get("phases"));
    jdkCollections = !OptionValues.isSecond("jdk", values.get("jdk"), "collections", "off");
    stableAddresses = OptionValues.isSecond("addresses", values.get("addresses"), "real", "stable");
    maxSize = OptionValues.size("max-size", values.getOrDefault("max-size", "2G"));
    String limit = values.getOrDefault("budget", "none");
    budget =
        limit.strip().equalsIgnoreCase("auto")
            ? Budget.AUTO
            : Budget.of(OptionValues.count("budget", limit));
    for (String name : include) {
      if (exclude.contains(name)) {
        throw new IllegalArgumentException(name + " is in both include= and exclude=; drop one");
      }
    }
  }

  /** Checks options that are given by name, such as {@code max-size}, with their plain values. */
  public static AgentOptions of(Map<String, String> values) {
    return new AgentOptions(new LinkedHashMap<>(values));
  }

  /** Reads and checks the text that the JVM gives an agent. */
  public static AgentOptions parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    String name = "";
    for (String piece : pieces(text)) {
      int equals = piece.indexOf('=');
      String word = (equals < 0 ? piece : piece.substring(0, equals)).strip();
      String earlier = values.get(name);
      if (equals >= 0 && looksLikeName(word)) {
        name = word.toLowerCase(Locale.ROOT);
        String before = values.get(name);
        if (before != null && !isList(name)) {
          throw new IllegalArgumentException(name + "= is given twice; keep one");
        }
        String value = piece.substring(equals + 1);
        values.put(name, before == null ? value : before + "," + value);
      } else if (earlier != null && continues(name, earlier, word)) {
        values.put(name, earlier + "," + piece);
      } else if (NAMES.contains(word)) {
        throw new IllegalArgumentException(word + " needs a value, as in " + word + "=...");
      } else if (!word.isEmpty()) {
        throw unknown(word);
      }
    }
    return new AgentOptions(values);
  }

  /** Splits at commas, apart from those that follow a percent sign. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (text.startsWith("%%", i)) {
        piece.append("%%");
        i++;
      } else if (text.startsWith("%,", i)) {
        piece.append(',');
        i++;
      } else if (isEscape(text, i)) {
        piece.append((char) HexFormat.fromHexDigits(text, i + 2, i + 6));
        i += 6;
      } else if (text.charAt(i) == ',') {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else {
        piece.append(text.charAt(i));
      }
    }
    pieces.add(piece.toString());
    return pieces;
  }

  private static boolean looksLikeName(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Character.isLetterOrDigit(word.charAt(i)) && "-_".indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return !word.isEmpty();
  }

  private static boolean isList(String name) {
    return name.equals("include") || name.equals("exclude") || name.equals("phases");
  }

  /** A word after a finished file name is a mistyped option, not more of the name. */
  private static boolean continues(String name, String soFar, String word) {
    boolean openPath = name.equals("out") && !soFar.toLowerCase(Locale.ROOT).endsWith(".plt");
    return !word.isEmpty() && (isList(name) || openPath);
  }

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(
        "unknown agent option '"
            + name
            + "'; the options are "
            + String.join("=, ", NAMES)
            + "=, as in -javaagent:pagelens.jar=out=run.plt,jdk=off");
  }

  /** The value of {@code out} that names exactly this file, whatever percent signs it has. */
  public static String literal(String path) {
    return path.replace("%", "%%");
  }

  /** The text that {@link #parse} reads as these options. */
  public String format() {
    List<String> options = new ArrayList<>();
    for (Map.Entry<String, String> option : values.entrySet()) {
      // A lone percent sign is doubled, so that it cannot join the comma that follows it.
      String value = expand(option.getValue(), "%%", "%p").replace(",", "%,");
      options.add(option.getKey() + "=" + value);
    }
    return escaped(String.join(",", options));
  }

  /** The JVM can garble an agent's options beyond ASCII. */
  private static String escaped(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      ascii.append(c < 0x80 ? String.valueOf(c) : "%{" + HexFormat.of().toHexDigits(c) + "}");
    }
    return ascii.toString();
  }

  private static boolean isEscape(String text, int at) {
    boolean escape = text.startsWith("%{", at) && text.startsWith("}", at + 6);
    for (int i = at + 2; escape && i < at + 6; i++) {
      escape = HexFormat.isHexDigit(text.charAt(i));
    }
    return escape;
  }

  /** The trace file's name for this process. */
  public String out() {
    return outFor(ProcessHandle.current().pid());
  }

  /** The trace file's name for the process with this id. */
  public String outFor(long pid) {
    return expand(values.getOrDefault("out", "pagelens.plt"), "%", Long.toString(pid));
  }

  private static String expand(String pattern, String percent, String processId) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) != '%') {
        text.append(pattern.charAt(i));
        continue;
      }
      boolean pid = pattern.startsWith("%p", i);
      text.append(pid ? processId : percent);
      i += pid || pattern.startsWith("%%", i) ? 1 : 0;
    }
    return text.toString();
  }

  List<String> include() {
    return include;
  }

  List<String> exclude() {
    return exclude;
  }

  List<String> phases() {
    return phases;
  }

  boolean jdkCollections() {
    return jdkCollections;
  }

  boolean stableAddresses() {
    return stableAddresses;
  }

  long maxSize() {
    return maxSize;
  }

  /** The most accesses that the trace may hold; {@link Long#MAX_VALUE} for no limit. */
  Budget budget() {
    return budget;
  }

  boolean hasBudget() {
    return budget.whole() != Long.MAX_VALUE;
  }

  /** Whether classes that were rewritten for the other options serve for these too. */
  boolean rewritesLike(AgentOptions other) {
    return include.equals(other.include)
        && exclude.equals(other.exclude)
        && phases.equals(other.phases)
        && jdkCollections == other.jdkCollections
        && stableAddresses == other.stableAddresses;
  }
}
