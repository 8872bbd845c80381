package dev.pagelens.internal.memory;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Physical memory under one policy: which page is where, and the counts. It starts empty and fills
 * from frame 0. {@link PagingLoop} holds the steps of a reference.
 */
public abstract class Memory extends Frames {
  /** The most frames. */
  public static final int MOST_FRAMES = 1 << 26;

  // In frameOf, for a page that is not resident. The low bit tells that a fault on it is cold.
  static final int UNTOUCHED = -1;
  static final int EVICTED = -2;

  /** Hears of pages that leave or are written back. */
  public interface Listener {
    /** The page is about to be evicted; frames and policy have not changed yet. */
    void evicting(int page, int frame, boolean dirty);

    /** The policy wrote the page back, and it stays resident. */
    default void cleaned(int page, int frame) {}

    /** The timer is about to fire; the policy has not heard of it yet. */
    default void ticking() {}

    /** See {@link Frames#handPassed}. */
    default void handPassed(int count) {}
  }

  final boolean variable;
  int[] frameOf = new int[0];
  @Nullable Listener listener;
  @Nullable FrameHistory history;

  /** What each reference adds to the counts. */
  int weight = 1;

  long references;
  long faults;
  long coldFaults;
  long evictions;
  long writebacks;
  int resident;

  /** Under a variable-memory policy: the resident pages after each reference, summed. */
  long residentSum;

  int residentPeak;

  /** Of no meaning; storing it keeps the JIT from dropping the reads that it sums. */
  int prefetched;

  /** Frames that were emptied. Together with the resident ones they are frames 0, 1, 2, … */
  private int[] freed = new int[0];

  private int freedCount;
  private @Nullable LongUnaryOperator stepOfTime;

  Memory(int frames, boolean variable) {
    super(variable ? 0 : frames);
    this.variable = variable;
  }

  /** Empty memory of this many frames; a variable-memory policy ignores the number. */
  public static Memory of(PolicyFactory policy, int frames) {
    return LoopCopies.create(policy, frames);
  }

  public abstract Policy policy();

  /**
   * Makes one reference, then fires the timer if it is due.
   *
   * @param nextUse see {@link ReferenceBatch#nextUse}; any value if the policy needs no future
   * @return whether it faulted
   */
  public abstract boolean reference(int page, boolean write, long nextUse);

  /** The same for a page that is resident, in a memory that keeps no history. */
  public abstract void hit(int page, boolean write, long nextUse);

  /** Makes a batch's references, then fires the timer if the batch ends in a tick. */
  public final void replay(ReferenceBatch batch) {
    replay(batch, null);
  }

  /**
   * As {@link #replay(ReferenceBatch)}, and lists the batch's faults in the log, if one is given.
   */
  public final void replay(ReferenceBatch batch, @Nullable FaultLog log) {
    if (log != null) {
      log.restart(batch.reference.length);
    }
    replay(batch, 0, batch.count, log);
    if (batch.mark == Mark.TICK) {
      tick();
    }
  }

  /**
   * Makes some of a batch's references, adding their faults to any log. It skips the hits that
   * {@link Policy#needsOnlyLastHits} allows, so it is much faster than one {@link #reference} each.
   */
  public abstract void replay(ReferenceBatch batch, int from, int to, @Nullable FaultLog log);

  /**
   * Whether a hit can evict or write back a page. If not, an owner that finds hits by itself may
   * tell of them late, as long as that is before the next fault or tick.
   */
  public final boolean actsOnHits() {
    return variable || policy().tickInterval() > 0;
  }

  /** Whether such an owner may tell of each page's last hit alone. */
  public final boolean needsOnlyLastHits() {
    return !actsOnHits() && policy().needsOnlyLastHits();
  }

  /** From now on each reference counts this many times; replaying a batch takes the batch's. */
  public final void weigh(int newWeight) {
    weight = newWeight;
  }

  /** See {@link #weigh}. */
  public final int weight() {
    return weight;
  }

  /** Makes a page resident before the string starts: no fault is counted, and no time passes. */
  public abstract void preload(int page, boolean dirty, long nextUse);

  /** Fires the timer now, whether or not it is due. */
  public final void tick() {
    if (listener != null) {
      listener.ticking();
    }
    policy().tick();
  }

  /** Takes a resident page away without counting an eviction or telling the listener. */
  public final void discard(int page) {
    int frame = frameOf[page];
    vacate(frame);
    policy().removed(frame, page);
  }

  /** The frame that holds a page, or a negative number. */
  public final int frameOf(int page) {
    return page < frameOf.length ? frameOf[page] : UNTOUCHED;
  }

  public final void listen(Listener newListener) {
    listener = newListener;
  }

  /**
   * From now on notes when pages are loaded and used, for the step numbers in a policy's reasons.
   * Policies do not need these times to choose, so they are kept only on request.
   */
  public final void keepHistory() {
    history = new FrameHistory();
  }

  /** For an owner that keeps some references from memory: the step that each time stands for. */
  public final void numberSteps(LongUnaryOperator steps) {
    stepOfTime = steps;
  }

  @Override
  public final String when(long time) {
    return super.when(stepOfTime == null ? time : stepOfTime.applyAsLong(time));
  }

  @Override
  public final long loadedAt(int frame) {
    return history == null ? 0 : history.loadedAt(frame);
  }

  @Override
  public final long usedAt(int frame) {
    return history == null ? 0 : history.usedAt(frame);
  }

  @Override
  public final void clean(int frame) {
    if (dirty(frame)) {
      super.clean(frame);
      writebacks += weight;
      policy().cleaned(frame);
      if (listener != null) {
        listener.cleaned(pageIn[frame], frame);
      }
    }
  }

  @Override
  public final void handPassed(int count) {
    if (listener != null) {
      listener.handPassed(count);
    }
  }

  @Override
  public final void release(int frame) {
    countEviction(frame);
    vacate(frame);
  }

  final void countEviction(int frame) {
    if (listener != null) {
      listener.evicting(pageIn[frame], frame, dirty(frame));
    }
    evictions += weight;
    // The weight if either bit is set, with no branch to mispredict.
    writebacks += weight & (-modified[frame] >> 31);
  }

  private void vacate(int frame) {
    frameOf[pageIn[frame]] = EVICTED;
    super.release(frame);
    resident--;
    if (freedCount == freed.length) {
      freed = Arrays.copyOf(freed, Math.max(16, freedCount * 2));
    }
    freed[freedCount++] = frame;
  }

  final int takeFreeFrame() {
    int frame = freedCount > 0 ? freed[--freedCount] : resident;
    resident++;
    return frame;
  }

  /** Makes room for page ids below {@code pages}. */
  final void admit(int pages) {
    int known = frameOf.length;
    if (pages <= known) {
      return;
    }
    int capacity = Math.max(pages, known + known / 2);
    frameOf = Arrays.copyOf(frameOf, capacity);
    Arrays.fill(frameOf, known, capacity, UNTOUCHED);
    if (variable) {
      pageIn = Arrays.copyOf(pageIn, capacity);
      modified = Arrays.copyOf(modified, capacity);
      Arrays.fill(pageIn, known, capacity, EMPTY);
    }
    policy().growPages(capacity);
  }

  /** References made, each counted by its weight, as are the counts below. */
  public final long references() {
    return references;
  }

  public final long faults() {
    return faults;
  }

  /** Faults that were the first reference to their page. */
  public final long coldFaults() {
    return coldFaults;
  }

  public final long evictions() {
    return evictions;
  }

  public final long writebacks() {
    return writebacks;
  }

  /** Pages resident now. */
  public final int resident() {
    return resident;
  }

  /** Under a variable-memory policy: resident pages after a reference, on average. */
  public final double meanResident() {
    return references == 0 ? 0 : (double) residentSum / references;
  }

  /** Under a variable-memory policy: the most pages resident after a reference. */
  public final int peakResident() {
    return residentPeak;
  }
}
