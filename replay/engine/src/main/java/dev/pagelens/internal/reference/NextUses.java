package dev.pagelens.internal.reference;

import static dev.pagelens.internal.reference.BlockStore.BLOCK;

import dev.pagelens.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * For every reference, when its page is used next.
 *
 * <p>Within a batch that can be worked out from the batch itself. So only each page's first
 * reference in each batch is stored, which for a program is about one reference in a hundred. The
 * stored pages are then overwritten, from last to first, with the distance to their first use in a
 * later batch. Every pass must therefore cut the string into the same batches.
 */
final class NextUses implements AutoCloseable {
  static final int FARTHEST_STORED = Integer.MAX_VALUE;

  // Stored in place of a distance. Any other negative entry skips that many references.
  private static final int NO_NEXT_USE = 0;
  private static final int FAR = Integer.MIN_VALUE;

  private final BlockStore store = new BlockStore();

  /** By position, the next uses whose distance is too large to store. */
  private final Map<Long, Long> far = new HashMap<>();

  private final int[] block = new int[BLOCK];
  private long entries;
  private long length;
  private int pages;

  private NextUses() {}

  static NextUses of(ReferenceStream stream, int farthestStored) {
    NextUses uses = new NextUses();
    try {
      uses.storeFirstReferences(stream);
      uses.measure(farthestStored);
      return uses;
    } catch (RuntimeException e) {
      uses.close();
      throw e;
    }
  }

  private void storeFirstReferences(ReferenceStream stream) {
    ReferenceBatch batch = stream.newBatch();
    long[] lastBatch = new long[0];
    for (long number = 1; stream.next(batch); number++) {
      if (batch.pages > lastBatch.length) {
        lastBatch = Arrays.copyOf(lastBatch, batch.pages + batch.pages / 2);
      }
      store(batch, lastBatch, number);
    }
    length = stream.position();
    pages = stream.pages().count();
    store.put(entries / BLOCK, block, sizeOf(entries / BLOCK));
  }

  private void store(ReferenceBatch batch, long[] lastBatch, long number) {
    int stored = 0;
    while (stored < batch.count) {
      int first = nextFirstReference(batch, stored, lastBatch, number);
      if (first > stored) {
        add(stored - first);
      }
      if (first < batch.count) {
        lastBatch[batch.page(first)] = number;
        add(batch.page(first));
      }
      stored = first + 1;
    }
  }

  private static int nextFirstReference(
      ReferenceBatch batch, int from, long[] lastBatch, long number) {
    int[] references = batch.reference;
    for (int i = from, count = batch.count; i < count; i++) {
      if (lastBatch[references[i] >>> 1] != number) {
        return i;
      }
    }
    return batch.count;
  }

  private void add(int entry) {
    block[(int) (entries++ % BLOCK)] = entry;
    if (entries % BLOCK == 0) {
      store.put(entries / BLOCK - 1, block, BLOCK);
    }
  }

  private void measure(int farthestStored) {
    // No next use is at position 0, so 0 can stand for none.
    long[] upcoming = new long[pages];
    long position = length;
    for (long index = entries / BLOCK; index >= 0; index--) {
      store.get(index, block, sizeOf(index));
      position = measureBlock(sizeOf(index), position, upcoming, farthestStored);
      store.put(index, block, sizeOf(index));
    }
  }

  /** Takes the position at which the block ends, and returns the one at which it starts. */
  private long measureBlock(int count, long end, long[] upcoming, int farthestStored) {
    long position = end;
    for (int i = count - 1; i >= 0; i--) {
      int entry = block[i];
      position += Math.min(entry, -1);
      if (entry >= 0) {
        long next = upcoming[entry];
        long distance = next == 0 ? NO_NEXT_USE : next - position;
        upcoming[entry] = position;
        if (distance > farthestStored) {
          far.put(position, next);
          distance = FAR;
        }
        block[i] = (int) distance;
      }
    }
    return position;
  }

  private int sizeOf(long index) {
    return (int) Math.min(BLOCK, entries - index * BLOCK);
  }

  /** The room that the stored entries take. */
  long bytes() {
    return entries * Integer.BYTES;
  }

  Cursor cursor() {
    return new Cursor();
  }

  /** Gives the batches of one pass their next uses, in order. */
  final class Cursor {
    private final int[] stored = new int[(int) Math.min(BLOCK, entries)];
    private final long[] upcoming = new long[pages];
    private long taken;

    void fill(ReferenceBatch batch) {
      if (batch.start + batch.count > length || batch.pages > pages) {
        throw new BadInputException(
            "the input changed while it was read; wait until it is written, then try again");
      }
      for (int i = 0; i < batch.count; ) {
        int entry = nextEntry();
        if (entry < 0 && entry != FAR) {
          i -= entry;
        } else {
          upcoming[batch.page(i)] = afterBatch(entry, batch.start + i);
          i++;
        }
      }
      for (int to = batch.count; to > 0; to -= ReferenceStream.STRETCH) {
        fillBackwards(batch, Math.max(0, to - ReferenceStream.STRETCH), to);
      }
    }

    private void fillBackwards(ReferenceBatch batch, int from, int to) {
      int[] references = batch.reference;
      long[] nextUse = batch.nextUse;
      long[] next = upcoming;
      long start = batch.start;
      for (int i = to - 1; i >= from; i--) {
        int page = references[i] >>> 1;
        nextUse[i] = next[page];
        next[page] = start + i;
      }
    }

    private int nextEntry() {
      if (taken % BLOCK == 0) {
        store.get(taken / BLOCK, stored, sizeOf(taken / BLOCK));
      }
      return stored[(int) (taken++ % BLOCK)];
    }

    private long afterBatch(int distance, long position) {
      if (distance > 0) {
        return position + distance;
      }
      return distance == FAR ? Objects.requireNonNull(far.get(position)) : ReferenceBatch.NEVER;
    }
  }

  @Override
  public void close() {
    store.close();
  }
}
