package dev.pagelens.internal.text;

import dev.pagelens.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** An option's value of the form {@code entries=16,ways=4}, checked against the keys it allows. */
public final class KeyValueOptions {
  private final String option;
  private final String text;
  private final Map<String, String> values = new HashMap<>();

  /** Reads the text; {@code option} names it in refusals. */
  public KeyValueOptions(String option, String text, List<String> keys) {
    this.option = option;
    this.text = text;
    for (String item : text.split(",", -1)) {
      int equals = item.indexOf('=');
      if (equals < 0) {
        throw refusal(
            "'" + item + "' is not of the form key=value; the keys are " + String.join(", ", keys));
      }
      String key = item.substring(0, equals).strip().toLowerCase(Locale.ROOT);
      if (!keys.contains(key)) {
        throw refusal("unknown key '" + key + "'; " + Spelling.suggest(key, keys));
      }
      if (values.put(key, item.substring(equals + 1).strip()) != null) {
        throw refusal(key + " is given twice; keep one");
      }
    }
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** The value as it was typed. */
  public String text(String key, String otherwise) {
    return Objects.requireNonNullElse(values.get(key), otherwise);
  }

  /** A whole number from 1 to {@code most}. */
  public int count(String key, int most, int otherwise) {
    return has(key) ? (int) Amounts.parseCount(name(key), text(key, ""), 1, most) : otherwise;
  }

  public long bytes(String key, long otherwise) {
    return has(key) ? Amounts.parseBytes(name(key), text(key, "")) : otherwise;
  }

  public double nanos(String key, double otherwise) {
    return has(key) ? Durations.parseNanos(name(key), text(key, "")) : otherwise;
  }

  /** One of these words, in lower case; the first if the key is absent. */
  public String choice(String key, String... words) {
    String word = text(key, words[0]).toLowerCase(Locale.ROOT);
    if (!List.of(words).contains(word)) {
      throw refusal(
          "unknown " + key + " '" + word + "'; " + Spelling.suggest(word, List.of(words)));
    }
    return word;
  }

  /** Whether the value is yes; absent means no. */
  public boolean yes(String key) {
    return choice(key, "no", "yes").equals("yes");
  }

  /** A refusal that quotes the option. */
  public BadInputException refusal(String causeAndRemedy) {
    return new BadInputException(option + " " + text + ": " + causeAndRemedy);
  }

  /** How a refusal names one key. */
  public String name(String key) {
    return option + " " + key;
  }
}
