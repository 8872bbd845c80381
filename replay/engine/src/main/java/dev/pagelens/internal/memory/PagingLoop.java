package dev.pagelens.internal.memory;

import dev.pagelens.internal.reference.LastUses;
import dev.pagelens.internal.reference.ReferenceBatch;
import org.jspecify.annotations.Nullable;

/**
 * What happens on a reference, for every policy: look up, evict, load.
 *
 * <p>{@link LoopCopies} loads this class once for each policy, so it must not name itself in a
 * signature or have lambdas or nested classes.
 */
final class PagingLoop extends Memory {
  /** Short stretches let the JIT compile their loops as whole methods, early. */
  private static final int STRETCH = LastUses.STRETCH;

  /** With up to this many pages, the tables stay in the processor's caches by themselves. */
  private static final int CACHED_PAGES = 1 << 16;

  /** Faults are rare if there are more references than this to each. */
  private static final int RARE_FAULTS = 12;

  private final Policy policy;
  private final long tickInterval;
  private final boolean lastHitsOnly;
  private final boolean needsFuture;
  private long nextTick;

  /** Of the latest batch. Such references mostly go to pages whose entries are cached anyway. */
  private boolean faultsAreRare;

  // Of the stretch under way; as variables they would crowd the hot loop's registers.
  private @Nullable FaultLog log;
  private long timeOfEntry0;
  private boolean plainFaults;

  PagingLoop(PolicyFactory factory, int frames) {
    super(frames, factory.variableMemory());
    policy = factory.create(this);
    tickInterval = policy.tickInterval();
    lastHitsOnly = policy.needsOnlyLastHits();
    needsFuture = factory.needsFuture();
    nextTick = tickInterval > 0 ? tickInterval : Long.MAX_VALUE;
  }

  private boolean step(int reference) {
    now++;
    references += weight;
    int page = reference >>> 1;
    int frame = frameOf[page];
    if (frame >= 0) {
      modified[frame] |= (byte) (reference & 1);
      policy.hit(frame);
    } else {
      faults += weight;
      coldFaults += weight & -(frame & 1);
      load(page, reference & 1);
    }
    if (variable) {
      residentSum += (long) resident * weight;
      residentPeak = Math.max(residentPeak, resident);
    }
    if (history != null) {
      history.note(frameOf[page], now, frame < 0);
    }
    return frame < 0;
  }

  private void load(int page, int write) {
    if (resident < pageIn.length) {
      int frame = takeFreeFrame();
      place(page, frame, write);
      policy.loaded(frame);
    } else {
      int frame = policy.victim(page);
      int evicted = pageIn[frame];
      countEviction(frame);
      frameOf[evicted] = EVICTED;
      place(page, frame, write);
      policy.replaced(frame, evicted);
    }
  }

  private void place(int page, int frame, int write) {
    frameOf[page] = frame;
    pageIn[frame] = page;
    modified[frame] = (byte) write;
  }

  private void tickIfDue() {
    if (now == nextTick) {
      nextTick += tickInterval;
      tick();
    }
  }

  @Override
  public void replay(ReferenceBatch batch, int first, int end, @Nullable FaultLog faultLog) {
    admit(batch.pages);
    weight = batch.weight;
    boolean watched = history != null || variable;
    int skipped = 0;
    long faultsBefore = faults;
    for (int from = first; from < end; ) {
      int length = Math.min(end - from, STRETCH - from % STRETCH);
      int to = from + (int) Math.min(length, nextTick - now);
      if (watched) {
        stepByStep(batch, from, to, faultLog);
      } else if (lastHitsOnly && tellLastHits(batch, from, to)) {
        skipped++;
      } else {
        if (!faultsAreRare && frameOf.length > CACHED_PAGES) {
          prefetch(batch.reference, from, to);
        }
        unwatched(batch, from, to, faultLog);
      }
      tickIfDue();
      from = to;
    }
    if (skipped > 0) {
      batch.lastUses.helped(skipped);
    }
    faultsAreRare = (faults - faultsBefore) * RARE_FAULTS < (long) (end - first) * weight;
  }

  /** Makes a stretch from its summary; false, with nothing done, if it has none or would fault. */
  private boolean tellLastHits(ReferenceBatch batch, int from, int to) {
    int start = batch.lastUses.start(from, to);
    if (start < 0) {
      return false;
    }
    int[] index = batch.lastUses.index;
    int[] entries = batch.reference;
    int[] frames = frameOf;
    for (int k = start; k < to; k++) {
      if (frames[entries[index[k]] >>> 1] < 0) {
        return false;
      }
    }
    for (int k = start; k < to; k++) {
      int reference = entries[index[k]];
      int frame = frames[reference >>> 1];
      markIfWritten(modified, frame, reference);
      if (needsFuture) {
        nextUse = batch.nextUse[index[k]];
      }
      policy.hit(frame);
    }
    now += to - from;
    references += (long) (to - from) * weight;
    return true;
  }

  /**
   * Reads the table entries that a stretch will need. With no branch on what is read, the processor
   * waits for many of them at once; the stretch itself would wait for one after another.
   */
  private void prefetch(int[] entries, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += frameOf[entries[i] >>> 1];
    }
    for (int i = from; i < to; i++) {
      int page = entries[i] >>> 1;
      int frame = frameOf[page];
      sum += policy.prefetch(page, frame & ~(frame >> 31));
    }
    prefetched = sum;
  }

  /** As {@link #stepByStep}, for the usual case that nobody watches the hits. */
  private void unwatched(ReferenceBatch batch, int from, int to, @Nullable FaultLog faultLog) {
    log = faultLog;
    timeOfEntry0 = now - from + 1;
    plainFaults = resident == pageIn.length && listener == null;
    if (needsFuture) {
      withFuture(batch.reference, batch.nextUse, batch.start + pageIn.length, from, to);
    } else if (faultsAreRare && lastHitsOnly) {
      faultByFault(batch.reference, from, to);
    } else {
      withoutFuture(batch.reference, frameOf, modified, policy, from, to);
    }
    now = timeOfEntry0 + to - 1;
    references += (long) (to - from) * weight;
  }

  /** Keeps the fault's code out of the loop over hits, which pays if that loop is seldom left. */
  private void faultByFault(int[] entries, int from, int to) {
    int at = hitsUntilFault(entries, frameOf, modified, policy, from, to);
    while (at < to) {
      fault(at, entries[at], frameOf[entries[at] >>> 1]);
      at = hitsUntilFault(entries, frameOf, modified, policy, at + 1, to);
    }
  }

  private static int hitsUntilFault(
      int[] entries, int[] frames, byte[] marks, Policy rule, int from, int to) {
    int i = from;
    for (; i != to; i++) {
      int reference = entries[i];
      int frame = frames[reference >>> 1];
      if (frame < 0) {
        break;
      }
      markIfWritten(marks, frame, reference);
      rule.hit(frame);
    }
    return i;
  }

  /** The hot loop. It has few variables, so that all of them stay in registers. */
  private void withoutFuture(
      int[] entries, int[] frames, byte[] marks, Policy rule, int from, int to) {
    for (int i = from; i < to; i++) {
      int reference = entries[i];
      int frame = frames[reference >>> 1];
      if (frame < 0) {
        fault(i, reference, frame);
      } else {
        // Among frequent faults, a branch on the M bit would often be guessed wrong.
        marks[frame] |= (byte) (reference & 1);
        if (!rule.needsOnlyLastHits()) {
          now = timeOfEntry0 + i;
        }
        rule.hit(frame);
      }
    }
  }

  /**
   * Every resident page has a next use of its own. So a page that is used again within as many
   * references as there are frames cannot be the victim until then, and its hit need not be told.
   */
  private void withFuture(int[] entries, long[] future, long soonAtEntry0, int from, int to) {
    int[] frames = frameOf;
    byte[] marks = modified;
    for (int i = from; i < to; i++) {
      int reference = entries[i];
      int frame = frames[reference >>> 1];
      if (frame < 0) {
        nextUse = future[i];
        fault(i, reference, frame);
      } else {
        markIfWritten(marks, frame, reference);
        if (future[i] - i >= soonAtEntry0) {
          nextUse = future[i];
          policy.hit(frame);
        }
      }
    }
  }

  /** Storing only a change keeps a loop over a few pages from waiting for its own stores. */
  private static void markIfWritten(byte[] marks, int frame, int reference) {
    if ((reference & ~marks[frame] & 1) != 0) {
      marks[frame] |= 1;
    }
  }

  private void fault(int entry, int reference, int absence) {
    int page = reference >>> 1;
    now = timeOfEntry0 + entry;
    faults += weight;
    coldFaults += weight & -(absence & 1);
    int frame;
    if (plainFaults) {
      frame = policy.victim(page);
      int evicted = pageIn[frame];
      evictions += weight;
      writebacks += weight & (-modified[frame] >> 31);
      frameOf[evicted] = EVICTED;
      place(page, frame, reference & 1);
      policy.replaced(frame, evicted);
    } else {
      load(page, reference & 1);
      frame = frameOf[page];
    }
    if (log != null) {
      log.add(entry, frame);
    }
  }

  private void stepByStep(ReferenceBatch batch, int from, int to, @Nullable FaultLog faultLog) {
    for (int i = from; i < to; i++) {
      nextUse = batch.nextUseOrZero(i);
      if (step(batch.reference[i]) && faultLog != null) {
        faultLog.add(i, frameOf[batch.page(i)]);
      }
    }
  }

  @Override
  public boolean reference(int page, boolean write, long next) {
    admit(page + 1);
    nextUse = next;
    boolean faulted = step(page << 1 | (write ? 1 : 0));
    tickIfDue();
    return faulted;
  }

  @Override
  public void hit(int page, boolean write, long next) {
    if (variable || tickInterval > 0) {
      reference(page, write, next);
      return;
    }
    now++;
    references += weight;
    nextUse = next;
    modified[frameOf[page]] |= (byte) (write ? 1 : 0);
    policy.hit(frameOf[page]);
  }

  @Override
  public void preload(int page, boolean dirty, long next) {
    admit(page + 1);
    if (frameOf[page] >= 0 || resident == pageIn.length) {
      throw new IllegalStateException("page " + page + " is resident, or no frame is free");
    }
    nextUse = next;
    load(page, dirty ? 1 : 0);
  }

  @Override
  public Policy policy() {
    return policy;
  }
}
