package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import java.util.function.IntFunction;

/**
 * First in, first out: evicts the page that was loaded first, however much it is used. More frames
 * can bring more faults (Belady, Nelson and Shedler, "An Anomaly in Space-Time Characteristics of
 * Certain Programs Running in a Paging Machine", 1969).
 */
final class Fifo extends QueuePolicyBase {
  private Fifo(Frames frames) {
    super(frames);
  }

  @Override
  public void hit(int frame) {}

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
        + " has been in memory the longest: it was loaded "
        + frames.when(frames.loadedAt(frame))
        + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.pages("oldest first", queue.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("Evicts the page that was loaded first.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Fifo(frames);
    }
  }
}
