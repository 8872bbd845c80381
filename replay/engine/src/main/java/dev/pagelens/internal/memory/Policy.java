package dev.pagelens.internal.memory;

import java.util.function.IntFunction;

/**
 * A replacement policy: it hears what happens to the frames and chooses victims. It counts nothing
 * and, once running, allocates nothing.
 *
 * <p>A reference is one of: {@link #hit}; {@link #loaded}, into a free frame; or {@link #victim}
 * followed by {@link #replaced}.
 */
public abstract class Policy {
  protected final Frames frames;

  protected Policy(Frames frames) {
    this.frames = frames;
  }

  /** The page in this frame was referenced. */
  public abstract void hit(int frame);

  /** A fault brought a page into this frame. */
  public abstract void loaded(int frame);

  /** Chooses the frame to give to the incoming page. Called only when every frame is occupied. */
  public abstract int victim(int incomingPage);

  /** This page has left this frame. Owners also remove pages that were not chosen as victims. */
  public abstract void removed(int frame, int page);

  /** The victim just chosen has left, and the incoming page is in its frame. */
  public void replaced(int frame, int evictedPage) {
    removed(frame, evictedPage);
    loaded(frame);
  }

  /** The page in this frame was written back and stays resident. */
  public void cleaned(int frame) {}

  /**
   * For speed alone: reads the entries of large arrays that a coming reference will need, without
   * branching on them, and returns any sum of them.
   *
   * @param frame where the page is now, or 0
   */
  public int prefetch(int page, int frame) {
    return 0;
  }

  /** From now on page ids may be as large as {@code pages - 1}. Always precedes their use. */
  public void growPages(int pages) {}

  /** The timer fires after every this many references; 0 if it never fires by itself. */
  public long tickInterval() {
    return 0;
  }

  /** The timer fired. */
  public void tick() {}

  /**
   * Whether hits may be skipped. True promises that, of any hits with no fault or tick between
   * them, each page's last, in their order, leave the policy as all of them would. Such a policy's
   * {@link #hit} cannot rely on {@link Frames#now}.
   */
  public boolean needsOnlyLastHits() {
    return false;
  }

  /**
   * Why this frame's page is being evicted, as a sentence that names pages through {@code names}.
   * Asked after the choice, while the page is still in its frame, of a memory that {@linkplain
   * Memory#keepHistory keeps history}.
   */
  public abstract String reason(int frame, IntFunction<String> names);

  /** Shows the state that a student would draw beside the frames. */
  public void describe(PolicyState state) {}
}
