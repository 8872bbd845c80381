package dev.pagelens.internal.mmu;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells a policy such as OPT when a page is used next. An illegal access uses no page, so where
 * regions are declared the next uses come from the string of the legal references alone.
 */
final class NextUseSource implements AutoCloseable {
  private final @Nullable ReferenceString legal;
  private final @Nullable ReferenceStream stream;
  private final ReferenceBatch ahead;
  private int taken;

  NextUseSource(ReferenceString string, MmuSetup setup) {
    boolean apart = setup.policy().needsFuture() && setup.regions().declared();
    legal = apart ? new ReferenceString(new LegalReferences(string, setup.regions()), 1) : null;
    stream = legal == null ? null : legal.open(Column.NEXT_USE);
    ahead = stream == null ? new ReferenceBatch(0, Set.of()) : stream.newBatch();
  }

  /** Whether the batches' own next uses are the right ones. */
  boolean inBatches() {
    return stream == null;
  }

  /** To be asked once for each legal reference, in order. */
  long nextUse(ReferenceBatch batch, int i) {
    if (stream == null) {
      return batch.nextUseOrZero(i);
    }
    if (taken == ahead.count) {
      stream.next(ahead);
      taken = 0;
    }
    return ahead.nextUse[taken++];
  }

  @Override
  public void close() {
    if (stream != null && legal != null) {
      stream.close();
      legal.close();
    }
  }
}
