package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.system.job.StoredReferences;
import dev.pagelens.internal.system.job.UnskippableHits;
import org.jspecify.annotations.Nullable;

/** A process's place in its trace. It makes the hits, which is the simulation's hot loop. */
final class ReferenceCursor {
  private final StoredReferences trace;
  private final StoredReferences.Reader reader;
  private final EntryColumns columns;

  /** The references before the reader's block, and the next one's index in it. */
  private long before;

  private int at;
  private int ticks;
  private long nextTick;

  ReferenceCursor(StoredReferences trace, EntryColumns columns) {
    this.trace = trace;
    this.columns = columns;
    reader = trace.reader();
    nextTick = trace.tick(0);
  }

  /** The references made: the process's virtual time. */
  long position() {
    return before + at;
  }

  boolean finished() {
    return position() == trace.references();
  }

  /** How many of these references can be made before the block ends or the trace has a tick. */
  int reach(long wanted) {
    if (at == reader.count) {
      before += at;
      at = 0;
      reader.next();
    }
    return (int) Math.min(wanted, Math.min(reader.count - at, nextTick - position()));
  }

  /**
   * Makes references up to the first that the page table does not allow, and tells any policy and
   * working set of them.
   *
   * @param most within {@link #reach}
   * @return how many it made
   */
  int hit(int most, @Nullable Memory memory, @Nullable ProcessWorkingSet workingSet) {
    int first = at;
    int end = first + most;
    boolean skips = memory == null || memory.needsOnlyLastHits();
    int head = skips ? Math.min(end, first + UnskippableHits.NEAR) : end;
    at = tellEach(first, head, memory, workingSet);
    if (at == head && head < end) {
      tellMany(end, memory, workingSet);
    }
    return at - first;
  }

  /** Makes hits up to the first trap, and returns where it stopped. */
  private int tellEach(
      int from, int end, @Nullable Memory memory, @Nullable ProcessWorkingSet workingSet) {
    int i = from;
    for (; i != end && isAllowed(i); i++) {
      tell(i, memory, workingSet);
    }
    return i;
  }

  /** After the first few, only the unskippable hits and the last few matter. */
  private void tellMany(int end, @Nullable Memory memory, @Nullable ProcessWorkingSet workingSet) {
    int head = at;
    at = tellUnskippable(head, end, memory, workingSet);
    tellEach(Math.max(head, at - UnskippableHits.NEAR), at, memory, workingSet);
  }

  private int tellUnskippable(
      int from, int end, @Nullable Memory memory, @Nullable ProcessWorkingSet workingSet) {
    int mask = -1 << from;
    for (int first = from & -Integer.SIZE; first < end; first += Integer.SIZE, mask = -1) {
      for (int bits = mask & UnskippableHits.word(reader.references, reader.count, first);
          bits != 0;
          bits &= bits - 1) {
        int i = first + Integer.numberOfTrailingZeros(bits);
        if (i >= end || !isAllowed(i)) {
          return Math.min(i, end);
        }
        tell(i, memory, workingSet);
      }
    }
    return end;
  }

  private boolean isAllowed(int index) {
    int reference = reader.references[index];
    return columns.access[reference >>> 1] > (reference & 1);
  }

  private void tell(int hit, @Nullable Memory memory, @Nullable ProcessWorkingSet workingSet) {
    int reference = reader.references[hit];
    int page = reference >>> 1;
    if (memory != null) {
      memory.hit(columns.poolId[page], (reference & 1) != 0, reader.nextUse(hit));
    }
    if (workingSet != null) {
      workingSet.refresh(page);
    }
    columns.lastUse[page] = before + hit + 1;
  }

  /** The page of the next reference. */
  int page() {
    return reader.references[at] >>> 1;
  }

  boolean writes() {
    return (reader.references[at] & 1) != 0;
  }

  long nextUse() {
    return reader.nextUse(at);
  }

  /** The next reference has been made by a trap. */
  void advance() {
    at++;
  }

  /** Passes a tick if the trace has one here, and says whether it did. */
  boolean takeTick() {
    if (nextTick != position()) {
      return false;
    }
    nextTick = trace.tick(++ticks);
    return true;
  }
}
