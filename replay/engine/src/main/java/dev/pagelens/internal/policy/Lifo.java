package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import java.util.function.IntFunction;

/**
 * Last in, first out: evicts the page that was loaded last. All frames but one keep the first pages
 * that they were given, which suits a loop too large for memory and little else.
 */
final class Lifo extends QueuePolicyBase {
  private Lifo(Frames frames) {
    super(frames);
  }

  @Override
  public void hit(int frame) {}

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
        + " is the newest in memory: it was loaded "
        + frames.when(frames.loadedAt(frame))
        + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.pages("oldest first", queue.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("Evicts the page that was loaded last.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Lifo(frames);
    }
  }
}
