package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import dev.pagelens.internal.text.Amounts;
import org.jspecify.annotations.Nullable;

/** Reads {@code --range}, and keeps frame tables to a length that someone might read. */
final class StepRange {
  private static final int MOST = 1000;
  private static final String OPTION = "--range";

  private StepRange() {}

  static SteppedSweep.Range parse(@Nullable String text) {
    if (text == null) {
      return SteppedSweep.Range.ALL;
    }
    int dash = text.indexOf('-', 1);
    if (dash < 0) {
      throw new BadInputException(
          OPTION + ": '" + text + "' is not a range; give the first and last step, such as 1-40");
    }
    long first = Amounts.parseCount(OPTION, text.substring(0, dash), 1, Long.MAX_VALUE);
    long last = Amounts.parseCount(OPTION, text.substring(dash + 1), first, Long.MAX_VALUE);
    if (last - first >= MOST) {
      throw new BadInputException(
          OPTION + ": " + text + " is more than 1,000 steps; try " + first + "-" + (first + 39));
    }
    return new SteppedSweep.Range(first, last);
  }

  /** Refuses a range that is too long for this input or lies past its end. */
  static void check(SteppedSweep.Range range, long references) {
    if (range.equals(SteppedSweep.Range.ALL) && references > MOST) {
      throw new BadInputException(
          "--steps draws at most 1,000 steps, and the input has more; choose some, as in --range"
              + " 1-40");
    }
    if (range.first() > references) {
      throw new BadInputException(
          OPTION + ": the input ends at step " + references + "; choose an earlier range");
    }
  }

  /** How far the input must be read for {@link #check}. */
  static long enough(SteppedSweep.Range range) {
    return range.equals(SteppedSweep.Range.ALL) ? MOST + 1 : range.first();
  }
}
