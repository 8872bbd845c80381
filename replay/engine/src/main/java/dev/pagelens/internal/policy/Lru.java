package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import java.util.function.IntFunction;

/**
 * Least recently used: evicts the page whose last reference lies farthest back. What it keeps in n
 * frames it also keeps in n + 1, so more frames never bring more faults (Mattson, Gecsei, Slutz and
 * Traiger, "Evaluation Techniques for Storage Hierarchies", 1970).
 */
final class Lru extends QueuePolicyBase {
  private Lru(Frames frames) {
    super(frames);
  }

  @Override
  public void hit(int frame) {
    queue.moveToTail(frame);
  }

  @Override
  public int victim(int incomingPage) {
    return queue.head();
  }

  @Override
  public void replaced(int frame, int evictedPage) {
    queue.turn();
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    return ReasonPhrases.page(frames, frame, names)
        + " has gone unused the longest: it was last used "
        + frames.when(frames.usedAt(frame))
        + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.pages("least recent first", queue.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("Evicts the least recently used page.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Lru(frames);
    }
  }
}
