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

  private final Policy policy;
  private final long tickInterval;
  private final boolean lastHitsOnly;
  private final boolean needsFuture;
  private long nextTick;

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
      coldFaults += (frame & 1) * weight;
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
  public void replay(ReferenceBatch batch, int first, int end, @Nullable FaultLog log) {
    admit(batch.pages);
    weight = batch.weight;
    boolean watched = history != null || variable;
    for (int from = first; from < end; ) {
      int length = Math.min(end - from, STRETCH - from % STRETCH);
      int to = from + (int) Math.min(length, nextTick - now);
      if (watched) {
        stepByStep(batch, from, to, log);
      } else if (!lastHitsOnly || !tellLastHits(batch, from, to)) {
        if (frameOf.length > CACHED_PAGES) {
          prefetch(batch.reference, from, to);
        }
        unwatched(batch, from, to, log);
      }
      tickIfDue();
      from = to;
    }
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
      modified[frame] |= (byte) (reference & 1);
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

  /**
   * As {@link #stepByStep}, for the usual case that nobody watches the hits. Written out, so that
   * what it needs stays in registers.
   */
  private void unwatched(ReferenceBatch batch, int from, int to, @Nullable FaultLog log) {
    int[] entries = batch.reference;
    long[] future = batch.nextUse;
    int[] frames = frameOf;
    byte[] marks = modified;
    Policy rule = policy;
    long start = now - from + 1;
    // Every resident page has a next use of its own, so one that comes before this is not the last.
    long soon = batch.start + pageIn.length;
    boolean plainFaults = resident == pageIn.length && listener == null;
    int faulted = 0;
    int cold = 0;
    int written = 0;
    for (int i = from; i < to; i++) {
      int reference = entries[i];
      int page = reference >>> 1;
      int frame = frames[page];
      if (frame >= 0) {
        // Storing only a change keeps a loop over a few pages from waiting for its own stores.
        if ((reference & ~marks[frame] & 1) != 0) {
          marks[frame] |= 1;
        }
        if (needsFuture) {
          if (future[i] < soon + i) {
            continue;
          }
          nextUse = future[i];
        }
        if (!lastHitsOnly) {
          now = start + i;
        }
        rule.hit(frame);
        continue;
      }
      now = start + i;
      if (needsFuture) {
        nextUse = future[i];
      }
      faulted++;
      cold += frame & 1;
      if (plainFaults) {
        frame = rule.victim(page);
        int evicted = pageIn[frame];
        written += (marks[frame] + 3) >> 2;
        frames[evicted] = EVICTED;
        frames[page] = frame;
        pageIn[frame] = page;
        marks[frame] = (byte) (reference & 1);
        rule.replaced(frame, evicted);
      } else {
        load(page, reference & 1);
        frame = frames[page];
      }
      if (log != null) {
        log.add(i, frame);
      }
    }
    now = start + to - 1;
    references += (long) (to - from) * weight;
    faults += (long) faulted * weight;
    evictions += plainFaults ? (long) faulted * weight : 0;
    coldFaults += (long) cold * weight;
    writebacks += (long) written * weight;
  }

  private void stepByStep(ReferenceBatch batch, int from, int to, @Nullable FaultLog log) {
    for (int i = from; i < to; i++) {
      nextUse = batch.nextUseOrZero(i);
      if (step(batch.reference[i]) && log != null) {
        log.add(i, frameOf[batch.page(i)]);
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
