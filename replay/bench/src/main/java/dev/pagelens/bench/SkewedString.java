package dev.pagelens.bench;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A string for the policies' benchmarks, decoded ahead of time. It has four pages to a frame and
 * the same skew at every size, so the fault rate hardly depends on the size. A quarter are writes.
 */
final class SkewedString {
  static final int LENGTH = 1 << 22;

  final int pages;
  final List<ReferenceBatch> batches = new ArrayList<>();

  SkewedString(int frames, boolean future) {
    pages = 4 * frames;
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 0; start < LENGTH; start += ReferenceBatch.CAPACITY) {
      ReferenceBatch batch =
          new ReferenceBatch(
              ReferenceBatch.CAPACITY, future ? Set.of(ReferenceBatch.Column.NEXT_USE) : Set.of());
      batch.start = start;
      batch.count = ReferenceBatch.CAPACITY;
      batch.pages = pages;
      for (int i = 0; i < batch.count; i++) {
        double draw = random.nextDouble();
        int page = (int) (draw * draw * draw * draw * pages);
        batch.reference[i] = page << 1 | (random.nextInt(4) == 0 ? 1 : 0);
      }
      batches.add(batch);
    }
    if (future) {
      lookAhead();
    }
  }

  private void lookAhead() {
    long[] upcoming = new long[pages];
    Arrays.fill(upcoming, ReferenceBatch.NEVER);
    for (int index = batches.size() - 1; index >= 0; index--) {
      ReferenceBatch batch = batches.get(index);
      for (int i = batch.count - 1; i >= 0; i--) {
        batch.nextUse[i] = upcoming[batch.page(i)];
        upcoming[batch.page(i)] = batch.start + i;
      }
    }
  }

  /** Replays the string from empty memory. */
  Memory replay(PolicyFactory policy, int frames) {
    Memory memory = Memory.of(policy, frames);
    for (ReferenceBatch batch : batches) {
      memory.replay(batch);
    }
    return memory;
  }
}
