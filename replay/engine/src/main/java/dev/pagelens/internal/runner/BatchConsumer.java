package dev.pagelens.internal.runner;

import dev.pagelens.internal.reference.ReferenceBatch;

/** Sees every batch of a pass, in order and one at a time, though not always on one thread. */
public interface BatchConsumer {
  /** Must neither change the batch nor keep it. */
  void accept(ReferenceBatch batch);
}
