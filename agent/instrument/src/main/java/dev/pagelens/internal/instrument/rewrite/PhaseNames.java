package dev.pagelens.internal.instrument.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Numbers the names that can become phases, and gives back the name for a number. */
public final class PhaseNames implements IntFunction<String> {
  /** The number that no call awaits. */
  static final int NONE = -1;

  private final List<String> chosen;
  private final List<String> unmatched;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Takes the methods that the user named; with none, those that {@code main} calls are phases. */
  public PhaseNames(List<String> chosen) {
    this.chosen = chosen;
    unmatched = new ArrayList<>(chosen);
    numberOf("main");
  }

  boolean followMain() {
    return chosen.isEmpty();
  }

  synchronized int numberOf(String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      number = names.size();
      names.add(name);
      numbers.put(name, number);
    }
    return number;
  }

  /** The phase that the user made of this method, or {@link #NONE}. */
  synchronized int chosenFor(String className, String method) {
    String full = "." + className.replace('$', '.') + "." + method;
    String best = "";
    for (String name : chosen) {
      if (full.endsWith("." + name.replace('$', '.'))) {
        unmatched.remove(name);
        best = name.length() > best.length() ? name : best;
      }
    }
    return best.isEmpty() ? NONE : numberOf(best);
  }

  /** The user's names that have matched no method so far. */
  public synchronized List<String> unmatched() {
    return new ArrayList<>(unmatched);
  }

  @Override
  public synchronized String apply(int number) {
    return names.get(number);
  }
}
