package dev.pagelens.internal.mmu;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.runner.Scan;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * Finds the number of the step that each of a policy's times stands for. They differ after an
 * illegal access, which is a step but never reaches memory: if step 2 is dropped, time 2 is step 3.
 */
final class StepNumbers extends Scan<LongUnaryOperator> {
  private final Regions regions;
  private final long lastStep;

  /** For each dropped access, the legal ones before it. */
  private final LongStream.Builder legalBefore = LongStream.builder();

  private long legal;
  private long steps;

  /** The result will hold up to this step. */
  StepNumbers(Regions regions, long lastStep) {
    super(Column.ACCESS);
    this.regions = regions;
    this.lastStep = lastStep;
  }

  @Override
  public void accept(ReferenceBatch batch) {
    for (int i = 0; i < batch.count; i++) {
      if (regions.allows(pass().pages().number(batch.page(i)), batch.op[i])) {
        legal++;
      } else {
        legalBefore.add(legal);
      }
    }
    steps += batch.count;
  }

  @Override
  public boolean finished() {
    return steps >= lastStep;
  }

  @Override
  public LongUnaryOperator result() {
    long[] drops = legalBefore.build().toArray();
    return time -> time + countBelow(drops, time);
  }

  private static int countBelow(long[] sorted, long limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
