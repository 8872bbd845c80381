package dev.pagelens.internal.replay.steps;

import java.util.ArrayList;
import java.util.List;

/**
 * One reference and all that it caused.
 *
 * @param number its place in the string, from 1
 * @param frame the page's index in the frames of {@code after}
 * @param evictions at most one, except under a variable-memory policy
 * @param cleaned pages that were written back and stayed resident
 * @param ticks the state after each firing of the timer between this reference and the next
 * @param handMoves of a clock's hands, one frame each, up to the victim; only in a small memory
 * @param lastUses by frame, the step that last used its page; only in a small memory
 */
public record ReplayStep(
    long number,
    String page,
    boolean write,
    boolean fault,
    int frame,
    List<Eviction> evictions,
    List<String> cleaned,
    Snapshot after,
    List<Snapshot> ticks,
    List<HandMove> handMoves,
    List<Long> lastUses) {

  /**
   * The largest memory whose hands and counters are kept; a larger one cannot be followed by eye.
   */
  public static final int MOST_DRAWN = 16;

  /** A page that left memory, whether it had to be written back, and why it was chosen. */
  public record Eviction(String page, boolean writeback, String reason) {}

  /** The pages written to disk in this step, whether they left or stayed. */
  public List<String> writebacks() {
    List<String> written = new ArrayList<>(cleaned);
    evictions.stream().filter(Eviction::writeback).forEach(one -> written.add(one.page()));
    return written;
  }
}
