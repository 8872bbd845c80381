package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import java.util.function.IntFunction;

/**
 * Most recently used: evicts the page that was referenced last. In a loop too large for memory,
 * that is the page needed latest (Chou and DeWitt, "An Evaluation of Buffer Management Strategies
 * for Relational Database Systems", 1985).
 */
final class Mru extends QueuePolicyBase {
  private Mru(Frames frames) {
    super(frames);
  }

  @Override
  public void hit(int frame) {
    queue.moveToTail(frame);
  }

  @Override
  public int victim(int incomingPage) {
    return queue.tail();
  }

  @Override
  public void replaced(int frame, int evictedPage) {
    // The frame is at the tail already.
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    return ReasonPhrases.page(frames, frame, names)
        + " was used most recently, "
        + frames.when(frames.usedAt(frame))
        + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.pages("least recent first", queue.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("Evicts the most recently used page.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Mru(frames);
    }
  }
}
