package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;

/** A policy that keeps its frames in one queue, which new pages join at the tail. */
abstract class QueuePolicyBase extends Policy {
  final IdList queue;

  QueuePolicyBase(Frames frames) {
    super(frames);
    queue = new IdList(frames.count());
  }

  @Override
  public void loaded(int frame) {
    queue.addLast(frame);
  }

  @Override
  public void removed(int frame, int page) {
    queue.remove(frame);
  }

  @Override
  public boolean needsOnlyLastHits() {
    return true;
  }
}
