package dev.pagelens.internal.system.job;

import dev.pagelens.internal.reference.BlockStore;
import dev.pagelens.internal.reference.ReferenceBatch;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;

/**
 * One process's reference string, decoded and stored. Page ids are dense and follow first use.
 * Processes advance at different speeds, so each reads it through a {@link Reader} of its own.
 */
public final class StoredReferences implements ProcessProgram {
  private final BlockStore store;

  /** The blocks of references. With next uses, two more follow each: their high and low halves. */
  private final List<Long> blocks;

  private final boolean future;
  private final long length;
  private final long[] numbers;
  private final LongFunction<String> names;

  /** After how many references the timer of a policy fires, where the string says so. */
  private final List<Long> ticks;

  StoredReferences(
      BlockStore store,
      List<Long> blocks,
      boolean future,
      long length,
      long[] numbers,
      LongFunction<String> names,
      List<Long> ticks) {
    this.store = store;
    this.blocks = blocks;
    this.future = future;
    this.length = length;
    this.numbers = numbers;
    this.names = names;
    this.ticks = ticks;
  }

  @Override
  public int pages() {
    return numbers.length;
  }

  @Override
  public long references() {
    return length;
  }

  @Override
  public int minimumFrames() {
    return 1;
  }

  /** A page's number in its address space. */
  public long number(int page) {
    return numbers[page];
  }

  /** One of its pages as the user spelled it. */
  public String name(long number) {
    return names.apply(number);
  }

  public boolean hasTicks() {
    return !ticks.isEmpty();
  }

  /** The number of references before the tick with this index; past the last tick, never. */
  public long tick(int index) {
    return index < ticks.size() ? ticks.get(index) : Long.MAX_VALUE;
  }

  /** Starts a pass. */
  public Reader reader() {
    return new Reader();
  }

  /** One pass over a tape, block by block. */
  public final class Reader {
    /** The block that was read last; empty at first. */
    public final ReferenceBatch batch =
        new ReferenceBatch(
            (int) Math.min(length, BlockStore.BLOCK),
            future ? Set.of(ReferenceBatch.Column.NEXT_USE) : Set.of());

    private final int[] half = new int[batch.nextUse.length];
    private int index;

    /** Reads the next block; false at the end. */
    public boolean next() {
      if (index == blocks.size()) {
        return false;
      }
      batch.start += batch.count;
      batch.count = (int) Math.min(BlockStore.BLOCK, length - batch.start);
      batch.pages = numbers.length;
      long block = blocks.get(index++);
      store.get(block, batch.reference, batch.count);
      for (int part = 1; future && part <= 2; part++) {
        store.get(block + part, half, batch.count);
        for (int i = 0; i < batch.count; i++) {
          batch.nextUse[i] = batch.nextUse[i] << Integer.SIZE | Integer.toUnsignedLong(half[i]);
        }
      }
      return true;
    }
  }
}
