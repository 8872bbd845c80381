package dev.pagelens.internal.replay.victim;

import java.util.List;
import java.util.Map;

/**
 * The page that a policy evicts, and why.
 *
 * @param writeback whether the victim is written to disk, as it leaves or on an earlier lap
 * @param cleaned pages that are written back and stay
 * @param conventions how the table was read, where books differ, as sentences
 * @param ticks the pages' counters after each tick of the timer
 * @param after each page with what the policy keeps for it, once the victim is found
 * @param hands the page at each hand, once the victim is found
 * @param changedNotes whether the search changed any page's values
 */
public record VictimChoice(
    String policy,
    String victim,
    String reason,
    boolean writeback,
    List<String> cleaned,
    List<String> conventions,
    List<List<String>> ticks,
    List<PageNotes> after,
    Map<String, String> hands,
    boolean changedNotes) {
  /** A page's values, such as its R bit, by their labels. */
  public record PageNotes(String page, Map<String, String> notes) {}
}
