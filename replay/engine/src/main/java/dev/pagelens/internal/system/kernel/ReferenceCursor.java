package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.system.job.StoredReferences;
import dev.pagelens.internal.system.job.UnskippableHits;
import org.jspecify.annotations.Nullable;

/** A process's place in its trace. It makes the hits, which is the simulation's hot loop. */
final class ReferenceCursor {
  /** The most references whose hits are listed before anybody is told of them. */
  private static final int LONGEST_RUN = 1024;

  /** Up to this many hits are not worth listing. */
  private static final int FEW = 4;

  private final StoredReferences trace;
  private final StoredReferences.Reader reader;
  private final EntryColumns columns;

  /** The references before the reader's block, and the next one's index in it. */
  private long before;

  private int at;
  private int ticks;
  private long nextTick;

  /** The indexes of the listed hits, of which the last few can be listed twice. */
  private final int[] hits = new int[LONGEST_RUN + UnskippableHits.NEAR];

  private int listed;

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
    for (int few = Math.min(end, first + FEW); at < few; ) {
      int reference = reader.references[at];
      if (columns.access[reference >>> 1] <= (reference & 1)) {
        return at - first;
      }
      tell(at++, memory, workingSet);
    }
    hitMany(end, memory, workingSet);
    return at - first;
  }

  private void hitMany(int end, @Nullable Memory memory, @Nullable ProcessWorkingSet workingSet) {
    boolean skips = memory == null || memory.needsOnlyLastHits();
    for (int stop = at; at == stop && at < end; ) {
      stop = Math.min(end, at + LONGEST_RUN);
      listed = 0;
      int head = skips ? Math.min(stop, at + UnskippableHits.NEAR) : stop;
      at = listEach(at, head);
      if (at == head && head < stop) {
        // After the first few, only the unskippable hits and the last few matter.
        at = listUnskippable(head, stop);
        listEach(Math.max(head, at - UnskippableHits.NEAR), at);
      }
      for (int k = 0; k < listed; k++) {
        tell(hits[k], memory, workingSet);
      }
    }
  }

  /** Lists hits up to the first trap, and returns where it stopped. */
  private int listEach(int from, int end) {
    int[] references = reader.references;
    byte[] access = columns.access;
    int i = from;
    for (; i < end && access[references[i] >>> 1] > (references[i] & 1); i++) {
      hits[listed + i - from] = i;
    }
    listed += i - from;
    return i;
  }

  private int listUnskippable(int from, int end) {
    int[] references = reader.references;
    byte[] access = columns.access;
    int count = listed;
    int mask = -1 << from;
    for (int first = from & -Integer.SIZE; first < end; first += Integer.SIZE, mask = -1) {
      for (int bits = mask & UnskippableHits.word(references, reader.count, first);
          bits != 0;
          bits &= bits - 1) {
        int i = first + Integer.numberOfTrailingZeros(bits);
        if (i >= end || access[references[i] >>> 1] <= (references[i] & 1)) {
          listed = count;
          return Math.min(i, end);
        }
        hits[count++] = i;
      }
    }
    listed = count;
    return end;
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
