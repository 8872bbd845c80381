package dev.pagelens.internal.reference;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Catalog;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over a reference string. An access that spans pages is one reference to each. */
public final class ReferenceStream implements AutoCloseable {
  /**
   * Entries are staged this many at a time and then copied. Another core has just read the batch,
   * and a bulk copy takes its cache lines back several times faster than single stores do.
   */
  static final int STRETCH = 1024;

  /** An access of this many bytes or more costs a cache model more than one look-up. */
  private static final int BULK = 64;

  private final int[] staged = new int[STRETCH];
  private final String name;
  private final AccessStream accesses;
  private final Pages pages;
  private final long pageSize;

  /** The page size's logarithm, or -1 if it is no power of two. */
  private final int shift;

  private final boolean sizesCount;

  /** Whether a page's id follows from a shift of the address alone. */
  private final boolean plain;

  private final Set<Column> columns;
  private final NextUses.@Nullable Cursor future;
  private final AccessBatch pending = new AccessBatch();
  private int taken;
  private long position;
  private long references;
  private long bulkBytes;
  private boolean ended;

  ReferenceStream(
      Input input, long pageSize, Set<Column> columns, NextUses.@Nullable Cursor future) {
    this.name = input.name();
    this.pages = new Pages(input);
    this.sizesCount = !input.holdsPages();
    this.pageSize = sizesCount ? pageSize : 1;
    this.shift = Long.bitCount(this.pageSize) == 1 ? Long.numberOfTrailingZeros(this.pageSize) : -1;
    this.plain = shift >= 0 && !input.hasProcesses();
    this.columns = columns;
    this.future = future;
    this.accesses = input.open();
  }

  /** A batch with the columns that this pass fills. */
  public ReferenceBatch newBatch() {
    return new ReferenceBatch(ReferenceBatch.CAPACITY, columns);
  }

  /** The same with less room, unless the pass has next uses, which need batches of one size. */
  public ReferenceBatch newBatch(int capacity) {
    return future == null ? new ReferenceBatch(capacity, columns) : newBatch();
  }

  /**
   * Refills the batch until it is full, or a mark, another weight or the end comes; false if
   * nothing was left.
   */
  public boolean next(ReferenceBatch batch) {
    batch.count = 0;
    batch.start = position;
    batch.mark = Mark.NONE;
    while (batch.count < batch.reference.length && batch.mark == Mark.NONE && !ended) {
      if (taken < pending.count) {
        if (batch.count > 0 && batch.weight != pending.weight) {
          break;
        }
        batch.weight = pending.weight;
        takeAccesses(batch);
      } else if (pending.mark != Mark.NONE) {
        batch.mark = pending.mark;
        pending.mark = Mark.NONE;
      } else {
        ended = !accesses.next(pending);
        taken = 0;
      }
    }
    batch.pages = pages.count();
    position += batch.count;
    references += (long) batch.count * batch.weight;
    batch.lastUses.summarise(batch.reference, batch.count);
    if (future != null) {
      future.fill(batch);
    }
    return batch.count > 0 || batch.mark != Mark.NONE;
  }

  /** Takes at most a stretch of accesses, up to the first that needs more than a look-up. */
  private void takeAccesses(ReferenceBatch batch) {
    int room = Math.min(batch.reference.length - batch.count, STRETCH);
    int most = Math.min(pending.count - taken, room);
    int length = 0;
    while (length < most) {
      length = plain ? stageKnownPages(length, most) : length;
      if (length == most || !stageOne(length)) {
        break;
      }
      length++;
    }
    System.arraycopy(staged, 0, batch.reference, batch.count, length);
    copyColumns(taken, batch, length);
    taken += length;
    if (length < most) {
      takeSpanningAccess(batch);
    }
  }

  /** The hot loop: small accesses within pages that have an id. Returns the first other. */
  private int stageKnownPages(int from, int to) {
    long[] address = pending.address;
    long[] size = pending.size;
    byte[] op = pending.op;
    int[] references = staged;
    LongIds ids = pages.numbers();
    int first = taken;
    int bits = shift;
    if (!sizesCount) {
      for (int i = from; i < to; i++) {
        int id = ids.find(address[first + i]);
        if (id < 0) {
          return i;
        }
        references[i] = id << 1 | (op[first + i] & 1);
      }
      return to;
    }
    long lastByte = pageSize - 1;
    for (int i = from; i < to; i++) {
      long at = address[first + i];
      long bytes = size[first + i];
      int id = ids.find(at >>> bits);
      if ((id | (BULK - 1 - bytes) | ((~at & lastByte) + 1 - bytes)) < 0) {
        return i;
      }
      references[i] = id << 1 | (op[first + i] & 1);
    }
    return to;
  }

  /** Stages any access that fits in one page; false if it does not. */
  private boolean stageOne(int index) {
    int from = taken + index;
    long address = pending.address[from];
    long page = pageOf(address);
    if (sizesCount && pending.size[from] > roomLeft(address, page)) {
      return false;
    }
    bulkBytes += sizesCount && pending.size[from] >= BULK ? pending.size[from] : 0;
    staged[index] = pages.idOf(page, pending.thread[from]) << 1 | (pending.op[from] & 1);
    return true;
  }

  /** Takes the next access page by page, leaving its last page to {@link #takeAccesses}. */
  private void takeSpanningAccess(ReferenceBatch batch) {
    while (batch.count < batch.reference.length) {
      long address = pending.address[taken];
      long size = pending.size[taken];
      long page = pageOf(address);
      long room = roomLeft(address, page);
      if (size <= room) {
        return;
      }
      if (size / pageSize > LongIds.LIMIT) {
        throw new BadInputException(
            name + ": one access of " + size + " bytes spans too many pages; check its size");
      }
      int at = batch.count;
      batch.reference[at] = pages.idOf(page, pending.thread[taken]) << 1 | (pending.op[taken] & 1);
      copyColumns(taken, batch, 1);
      if (batch.size.length > 0) {
        batch.size[at] = room;
      }
      bulkBytes += room;
      pending.address[taken] += room;
      pending.size[taken] -= room;
    }
  }

  private void copyColumns(int from, ReferenceBatch batch, int length) {
    if (batch.site.length > 0) {
      System.arraycopy(pending.site, from, batch.site, batch.count, length);
      System.arraycopy(pending.thread, from, batch.thread, batch.count, length);
    }
    if (batch.address.length > 0) {
      System.arraycopy(pending.address, from, batch.address, batch.count, length);
      System.arraycopy(pending.size, from, batch.size, batch.count, length);
      System.arraycopy(pending.op, from, batch.op, batch.count, length);
    }
    batch.count += length;
  }

  private long pageOf(long address) {
    return shift >= 0 ? address >>> shift : Long.divideUnsigned(address, pageSize);
  }

  private long roomLeft(long address, long page) {
    return pageSize - (shift >= 0 ? address & (pageSize - 1) : address - page * pageSize);
  }

  /** Whether the end has been seen, so that no batch can follow. */
  public boolean ended() {
    return ended;
  }

  /** References read so far. */
  public long position() {
    return position;
  }

  /** The references of the run that they stand for; the same number, except in a sample. */
  public long references() {
    return references;
  }

  ReferenceString.Extent extent() {
    return new ReferenceString.Extent(position, pages.count(), bulkBytes);
  }

  public Pages pages() {
    return pages;
  }

  public Catalog catalog() {
    return accesses.catalog();
  }

  @Override
  public void close() {
    accesses.close();
  }
}
