package dev.pagelens.internal.reference;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An input seen as pages of one size. It keeps what an earlier pass found out, so share one among
 * all analyses. Closing it leaves the input open.
 */
public final class ReferenceString implements AutoCloseable {
  /** The page size when none is chosen. */
  public static final long DEFAULT_PAGE_SIZE = 4096;

  /**
   * The size of a string.
   *
   * @param references that it holds, whatever their weight
   * @param bulkBytes the bytes of its accesses, not counting those of less than a cache line
   */
  public record Extent(long references, int pages, long bulkBytes) {}

  private final Input input;
  private final long pageSize;
  private @Nullable Extent extent;
  private @Nullable NextUses nextUses;
  private @Nullable UncheckedIOException noRoom;

  public ReferenceString(Input input, long pageSize) {
    this.input = input;
    this.pageSize = pageSize;
  }

  public Input input() {
    return input;
  }

  public long pageSize() {
    return pageSize;
  }

  /**
   * Starts a pass that fills these columns besides the references. Analyses leave this to the
   * runner.
   */
  public ReferenceStream open(Column... columns) {
    Set<Column> wanted = new HashSet<>();
    Collections.addAll(wanted, columns);
    NextUses.Cursor future = wanted.contains(Column.NEXT_USE) ? nextUses().cursor() : null;
    return new ReferenceStream(input, pageSize, wanted, future);
  }

  /** Costs one pass, unless an earlier call or the pass for next uses has made it. */
  public synchronized Extent extent() {
    if (extent == null) {
      try (ReferenceStream stream = open()) {
        ReferenceBatch batch = stream.newBatch();
        while (!stream.ended()) {
          stream.next(batch);
        }
        extent = stream.extent();
      }
    }
    return extent;
  }

  /**
   * Makes the pass for next uses now, so that {@link #extent} needs none of its own.
   *
   * @return false if the disk has no room for them; {@link #whyNoNextUses} then says why
   */
  public synchronized boolean lookAhead() {
    try {
      nextUses();
      return true;
    } catch (UncheckedIOException e) {
      noRoom = e;
      return false;
    }
  }

  /** Why {@link #lookAhead} failed, or null if it has not. */
  public synchronized @Nullable String whyNoNextUses() {
    return noRoom == null ? null : noRoom.getMessage();
  }

  private synchronized NextUses nextUses() {
    if (noRoom != null) {
      throw noRoom;
    }
    if (nextUses == null) {
      try (ReferenceStream stream = open()) {
        nextUses = NextUses.of(stream, NextUses.FARTHEST_STORED);
        extent = stream.extent();
      }
    }
    return nextUses;
  }

  @Override
  public synchronized void close() {
    if (nextUses != null) {
      nextUses.close();
      nextUses = null;
    }
  }
}
