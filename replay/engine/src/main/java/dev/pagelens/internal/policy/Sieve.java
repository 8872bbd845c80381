package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.List;
import java.util.function.IntFunction;

/**
 * SIEVE (Zhang, Yang, Yue, Vigfusson and Rashmi, "SIEVE Is Simpler than LRU", 2024).
 *
 * <p>Pages stay in the order of loading. A hand moves from the oldest towards the newest, clearing
 * visited bits, and evicts the first page not visited. Unlike in {@link Clock}, the new page does
 * not take the victim's place in the order but joins the newest, so the hand soon reaches it.
 */
final class Sieve extends QueuePolicyBase {
  private final boolean[] visited;

  /** {@link IdList#NONE} stands for the oldest page. */
  private int hand = IdList.NONE;

  private int passed;

  private Sieve(Frames frames) {
    super(frames);
    visited = new boolean[frames.count()];
  }

  @Override
  public void hit(int frame) {
    visited[frame] = true;
  }

  @Override
  public void loaded(int frame) {
    queue.addLast(frame);
    visited[frame] = false;
  }

  private int atHand() {
    return hand == IdList.NONE ? queue.head() : hand;
  }

  @Override
  public int victim(int incomingPage) {
    hand = atHand();
    for (passed = 0; visited[hand]; passed++) {
      visited[hand] = false;
      hand = queue.after(hand);
      hand = atHand();
    }
    return hand;
  }

  @Override
  public void removed(int frame, int page) {
    if (frame == hand) {
      hand = queue.after(frame);
    }
    queue.remove(frame);
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    String page = ReasonPhrases.page(frames, frame, names);
    return passed == 0
        ? page + " is at the hand and has visited = 0."
        : page
            + " is the first with visited = 0, after the hand cleared the bit of "
            + Amounts.count(passed, "page")
            + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.perFrame("visited", frame -> ReasonPhrases.bit(visited[frame]));
    state.hand("hand", Math.max(0, atHand()));
    state.pages("oldest first", queue.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super(
          "A hand moves from old pages to new, clearing visited bits, and evicts one not visited.");
    }

    @Override
    List<String> conventions(PolicySettings settings, int frames) {
      return List.of(
          "A page is loaded as not visited.",
          "After the newest page, the hand goes back to the oldest.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Sieve(frames);
    }
  }
}
