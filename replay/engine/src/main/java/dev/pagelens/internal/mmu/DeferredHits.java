package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import java.util.Set;

/**
 * The references of a batch that the replacement policy has yet to hear of. Most policies act only
 * on a fault, so they can be told of all the hits before it at once, which is much faster.
 */
final class DeferredHits {
  /** The most references to make in one go. */
  static final int STRETCH = 1024;

  /** Fewer hits than this are not worth copying. */
  private static final int FEW = 8;

  private final Memory memory;
  private final NextUseSource future;
  private final ReferenceBatch hits;
  private final boolean waits;
  private int first;

  DeferredHits(MmuSetup setup, Memory memory, NextUseSource future, boolean narrated) {
    this.memory = memory;
    this.future = future;
    boolean needsFuture = setup.policy().needsFuture();
    hits = new ReferenceBatch(STRETCH, needsFuture ? Set.of(Column.NEXT_USE) : Set.of());
    boolean actsOnHits = setup.policy().variableMemory() || setup.policy().usesTimer();
    waits = !narrated && !actsOnHits && !(needsFuture && setup.regions().declared());
  }

  /** Whether the policy may hear of a hit later than it happens. */
  boolean waits() {
    return waits;
  }

  /** The references before this one need no telling. */
  void startAt(int index) {
    first = index;
  }

  /** Tells the policy of the hits up to, but not including, this reference. */
  void tellBefore(ReferenceBatch batch, int end) {
    int count = end - first;
    if (count < FEW) {
      for (int i = first; i < end; i++) {
        memory.reference(batch.page(i), batch.writes(i), future.nextUse(batch, i));
      }
    } else {
      System.arraycopy(batch.reference, first, hits.reference, 0, count);
      if (hits.nextUse.length > 0) {
        System.arraycopy(batch.nextUse, first, hits.nextUse, 0, count);
      }
      hits.count = count;
      hits.pages = batch.pages;
      memory.replay(hits);
    }
    first = end;
  }
}
