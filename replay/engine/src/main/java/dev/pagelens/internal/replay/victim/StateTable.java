package dev.pagelens.internal.replay.victim;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A full memory at the moment of a page fault, as an exercise gives it.
 *
 * @param pages in the order of their frames
 * @param columns what is known of them
 * @param hand the page that a clock's hand points at, if that is known
 * @param ticks the R bits at each tick of the timer still to come, a digit for each page
 * @param now the time of the fault, if that is known
 */
public record StateTable(
    List<ResidentPage> pages,
    Set<StateColumn> columns,
    @Nullable ResidentPage hand,
    List<String> ticks,
    @Nullable Long now) {
  /** The most pages, and the most ticks. */
  public static final int MOST = 256;

  /** Pages 0, 1, 2, … of which nothing is known but their R bits at these ticks. */
  public static StateTable ofTicks(String place, List<String> ticks) {
    List<ResidentPage> pages =
        IntStream.range(0, Math.min(MOST, ticks.get(0).length()))
            .mapToObj(page -> new ResidentPage(Integer.toString(page), 0, 0, false, false, "", 0))
            .toList();
    return new StateTable(pages, Set.of(), null, List.of(), null).withTicks(place, ticks);
  }

  /** This table, followed by ticks such as {@code 0111}; {@code place} starts a refusal. */
  public StateTable withTicks(String place, List<String> vectors) {
    for (String vector : vectors) {
      if (vectors.size() > MOST || vector.length() != pages.size() || !vector.matches("[01]+")) {
        throw new BadInputException(
            place
                + ": '"
                + vector
                + "' is not an R bit for each of "
                + Amounts.count(pages.size(), "page")
                + "; write up to 256 ticks of up to 256 bits, as in \"0111 1011\"");
      }
    }
    return new StateTable(pages, columns, hand, List.copyOf(vectors), now);
  }

  /** This table with the hand at a page; {@code place} starts a refusal. */
  public StateTable withHand(String place, String page) {
    for (ResidentPage one : pages) {
      if (one.name().equalsIgnoreCase(page.strip())) {
        return new StateTable(pages, columns, one, ticks, now);
      }
    }
    throw new BadInputException(
        place
            + ": page "
            + page
            + " is not in memory; name one of the table, such as "
            + pages.get(0).name());
  }

  /** This table with the time of the fault; {@code place} starts a refusal. */
  public StateTable at(String place, long time) {
    for (ResidentPage page : pages) {
      if (page.lastUse() > time) {
        throw new BadInputException(
            place
                + ": page "
                + page.name()
                + " was last used at "
                + page.lastUse()
                + ", after "
                + time
                + "; give a later time");
      }
    }
    return new StateTable(pages, columns, hand, ticks, time);
  }

  /** This table with the next uses that these references give. The first of them is at time 1. */
  public StateTable followedBy(List<String> references) {
    List<ResidentPage> known = new ArrayList<>();
    for (ResidentPage page : pages) {
      int next =
          IntStream.range(0, references.size())
              .filter(i -> references.get(i).equalsIgnoreCase(page.name()))
              .findFirst()
              .orElse(-1);
      known.add(page.withNextUse(next < 0 ? ResidentPage.NEVER : next + 1));
    }
    Set<StateColumn> more = EnumSet.of(StateColumn.NEXT_USE);
    more.addAll(columns);
    return new StateTable(
        known, more, hand == null ? null : known.get(pages.indexOf(hand)), ticks, now);
  }

  boolean has(StateColumn column) {
    return columns.contains(column);
  }
}
