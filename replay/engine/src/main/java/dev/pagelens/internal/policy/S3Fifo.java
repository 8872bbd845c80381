package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.List;
import java.util.function.IntFunction;

/**
 * S3-FIFO (Yang, Zhang, Qiu, Yue and Rashmi, "FIFO Queues Are All You Need for Cache Eviction",
 * 2023).
 *
 * <p>New pages pass through a small queue. At its head, a page with two hits moves to the main
 * queue, and any other is evicted and becomes a ghost. At the head of the main queue, a page spends
 * one of its hits, of which it keeps at most three, to go round again.
 */
final class S3Fifo extends ProbationPolicyBase {
  private static final int SMALL_PERCENT = 10;
  private static final int GHOST_PERCENT = 90;
  private static final int HITS_TO_PROMOTE = 2;
  private static final int MOST_HITS = 3;

  private final byte[] hits;
  private final int mainShare;

  private S3Fifo(Frames frames) {
    super(frames, percentOf(frames.count(), GHOST_PERCENT));
    hits = new byte[frames.count()];
    mainShare = frames.count() - percentOf(frames.count(), SMALL_PERCENT);
  }

  @Override
  public void hit(int frame) {
    hits[frame] = (byte) Math.min(MOST_HITS, hits[frame] + 1);
  }

  @Override
  public void loaded(int frame) {
    super.loaded(frame);
    hits[frame] = 0;
  }

  @Override
  public int victim(int incomingPage) {
    if (main.size() <= mainShare) {
      while (!probation.isEmpty()) {
        if (hits[probation.head()] < HITS_TO_PROMOTE) {
          return probation.head();
        }
        hits[probation.head()] = 0;
        main.addLast(probation.removeHead());
      }
    }
    while (hits[main.head()] > 0) {
      hits[main.head()]--;
      main.turn();
    }
    return main.head();
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    String page = ReasonPhrases.page(frames, frame, names);
    if (probation.contains(frame)) {
      return page
          + " reached the head of the small queue with "
          + Amounts.count(hits[frame], "hit")
          + ", fewer than the 2 that earn a place in the main queue.";
    }
    return page
        + " has no hits left at the head of the main queue, which has "
        + Amounts.count(main.size(), "page")
        + ", more than its share of "
        + Amounts.count(mainShare)
        + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.perFrame("hits", frame -> Integer.toString(hits[frame]));
    state.pages("small, head first", probation.pagesIn(frames));
    state.pages("main, head first", main.pagesIn(frames));
    state.pages("ghosts, oldest first", ghosts.toArray());
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super(
          "A small FIFO queue filters out pages used once; two hits earn a place in the main one.");
    }

    @Override
    List<String> conventions(PolicySettings settings, int frames) {
      return List.of(
          "The share of the small queue is "
              + Amounts.count(percentOf(frames, SMALL_PERCENT), "frame")
              + " (10 %, at least 1).",
          "The ghost queue remembers "
              + Amounts.count(percentOf(frames, GHOST_PERCENT), "page")
              + " (90 %, at least 1).",
          "A page enters either queue with 0 hits, and counts at most 3.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new S3Fifo(frames);
    }
  }
}
