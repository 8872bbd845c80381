package dev.pagelens.internal.replay;

import dev.pagelens.internal.reference.Pipeline;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import java.util.Set;

/**
 * Folds each run of references to one page into a single reference, which writes if any of them
 * does. Each batch is folded once, by whichever simulation asks first.
 */
final class RepeatCollapser {
  private ReferenceBatch folded = new ReferenceBatch(0, Set.of());
  private long start = -1;
  private boolean worthwhile;

  /** The batch with its repeats folded, or the batch itself if it has few. */
  synchronized ReferenceBatch fold(ReferenceBatch batch) {
    if (batch.count < 2) {
      return batch;
    }
    if (batch.start != start) {
      start = batch.start;
      worthwhile = repeatsOften(batch);
      if (worthwhile) {
        refill(batch);
      }
    }
    return worthwhile ? folded : batch;
  }

  private static boolean repeatsOften(ReferenceBatch batch) {
    int sampled = 0;
    int repeats = 0;
    for (int i = 1; i < batch.count; i += 1 + 2 * (batch.count / (Pipeline.BATCH / 128))) {
      sampled++;
      repeats += batch.page(i) == batch.page(i - 1) ? 1 : 0;
    }
    return repeats * 8 > sampled;
  }

  private void refill(ReferenceBatch batch) {
    boolean future = batch.nextUse.length > 0;
    if (folded.reference.length < batch.count) {
      folded =
          new ReferenceBatch(batch.reference.length, future ? Set.of(Column.NEXT_USE) : Set.of());
    }
    int last = 0;
    int merged = batch.reference[0];
    for (int i = 0; i < batch.count; i++) {
      int reference = batch.reference[i];
      // All ones while the page stays the same: no branch, since repeats are unpredictable.
      int same = (((reference ^ merged) >>> 1) - 1) >> 31;
      last += same + 1;
      merged = reference | (merged & same);
      folded.reference[last] = merged;
      if (future) {
        folded.nextUse[last] = batch.nextUse[i];
      }
    }
    folded.count = last + 1;
    folded.start = batch.start;
    folded.pages = batch.pages;
    folded.mark = batch.mark;
  }
}
