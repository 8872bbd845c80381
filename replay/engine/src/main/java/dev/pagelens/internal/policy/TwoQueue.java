package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.List;
import java.util.function.IntFunction;

/**
 * 2Q (Johnson and Shasha, "2Q: A Low Overhead High Performance Buffer Management Replacement
 * Algorithm", 1994), in its full version.
 *
 * <p>A new page waits in the FIFO queue A1in, where hits count for nothing, and on leaving it is
 * remembered in A1out. Only a page that faults again while remembered enters the LRU queue Am, so a
 * scan cannot flush Am.
 */
final class TwoQueue extends ProbationPolicyBase {
  private static final int IN_PERCENT = 25;
  private static final int OUT_PERCENT = 50;

  private final int share;

  private TwoQueue(Frames frames) {
    super(frames, percentOf(frames.count(), OUT_PERCENT));
    share = percentOf(frames.count(), IN_PERCENT);
  }

  @Override
  public void hit(int frame) {
    if (main.contains(frame)) {
      main.moveToTail(frame);
    }
  }

  @Override
  public int victim(int incomingPage) {
    return probation.size() > share || main.isEmpty() ? probation.head() : main.head();
  }

  @Override
  public boolean needsOnlyLastHits() {
    return true;
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    String page = ReasonPhrases.page(frames, frame, names);
    String size = Amounts.count(probation.size(), "page");
    String limit = " its share of " + Amounts.count(share) + ".";
    if (main.contains(frame)) {
      return page + " is the least recently used in Am, and A1in has " + size + ", within" + limit;
    }
    return main.isEmpty()
        ? page + " is the oldest in A1in, and Am is empty."
        : page + " is the oldest in A1in, which has " + size + ", more than" + limit;
  }

  @Override
  public void describe(PolicyState state) {
    state.pages("A1in, oldest first", probation.pagesIn(frames));
    state.pages("A1out, oldest first", ghosts.toArray());
    state.pages("Am, oldest first", main.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("New pages pass through a FIFO queue; those that soon fault again enter an LRU queue.");
    }

    @Override
    List<String> conventions(PolicySettings settings, int frames) {
      return List.of(
          "The share of the FIFO queue A1in is "
              + Amounts.count(percentOf(frames, IN_PERCENT), "frame")
              + " (25 %, at least 1).",
          "A1out remembers "
              + Amounts.count(percentOf(frames, OUT_PERCENT), "page")
              + " evicted from A1in (50 %, at least 1).");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new TwoQueue(frames);
    }
  }
}
