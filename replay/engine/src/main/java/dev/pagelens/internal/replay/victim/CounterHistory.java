package dev.pagelens.internal.replay.victim;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Amounts;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes up the periods of use that leave each page with the counter that a table gives it. */
final class CounterHistory {
  private CounterHistory() {}

  /** Gives the consumer each period, oldest first, as the test for the pages used in it. */
  static void replay(
      VictimRule rule,
      VictimSettings settings,
      List<ResidentPage> pages,
      Consumer<Predicate<ResidentPage>> periods) {
    if (rule == VictimRule.AGING) {
      int bits = Integer.parseInt(settings.get("bits"));
      check(
          rule,
          pages,
          "[01]{1," + bits + "}",
          "up to " + Amounts.count(bits, "bit") + ", such as 0110");
      // The lowest bit is the oldest period's R.
      for (int bit = 0; bit < bits; bit++) {
        long mask = 1L << bit;
        periods.accept(page -> (Long.parseLong(page.counter(), 2) & mask) != 0);
      }
    } else if (rule == VictimRule.NFU || rule == VictimRule.LFU || rule == VictimRule.MFU) {
      // For lfu and mfu, the load was the first reference.
      int least = rule == VictimRule.NFU ? 0 : 1;
      check(
          rule,
          pages,
          least == 0 ? "\\d{1,5}" : "(?!0+$)\\d{1,5}",
          "a count from " + least + " to 99,999");
      int most = pages.stream().mapToInt(page -> Integer.parseInt(page.counter())).max().orElse(0);
      IntStream.range(least, most)
          .forEach(made -> periods.accept(page -> Integer.parseInt(page.counter()) > made));
    }
  }

  private static void check(
      VictimRule rule, List<ResidentPage> pages, String form, String inWords) {
    for (ResidentPage page : pages) {
      if (!page.counter().matches(form)) {
        throw new BadInputException(
            "page "
                + page.name()
                + " has the counter "
                + page.counter()
                + ", but "
                + rule.word()
                + " takes "
                + inWords
                + "; correct it");
      }
    }
  }
}
