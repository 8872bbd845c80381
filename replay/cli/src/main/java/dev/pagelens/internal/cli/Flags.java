package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;

/** Words the engine's remedies as flags. */
final class Flags {
  private Flags() {}

  static String worded(BadInputException refusal) {
    return Advice.reworded(refusal, Flags::spelled);
  }

  static String worded(Advice advice) {
    return advice.remedies().isEmpty() ? advice.text() : advice.worded(Flags::spelled);
  }

  private static String spelled(Remedy remedy) {
    return "--" + remedy.option() + (remedy.value().isEmpty() ? "" : " " + remedy.value());
  }
}
