package dev.pagelens.internal.memory;

import dev.pagelens.internal.text.Amounts;
import java.util.Arrays;

/**
 * The frame table as a policy sees it. {@link Memory} is one; a set of a TLB or cache is another,
 * whose owner calls {@link #advance} and {@link #put} itself.
 */
public class Frames {
  /** The page of an empty frame. */
  public static final int EMPTY = -1;

  int[] pageIn;

  /** Bit 0 is the M bit; bit 1 remembers an M bit that the policy cleared. */
  byte[] modified;

  long now;
  long nextUse;

  /** This many empty frames. */
  public Frames(int count) {
    pageIn = new int[count];
    modified = new byte[count];
    Arrays.fill(pageIn, EMPTY);
  }

  /** The number of frames. Under a variable-memory policy it grows: there is one for every page. */
  public final int count() {
    return pageIn.length;
  }

  /** The id of the page in a frame, or {@link #EMPTY}. */
  public final int page(int frame) {
    return pageIn[frame];
  }

  /** Whether the frame's page must be written back; the current reference already counts. */
  public final boolean dirty(int frame) {
    return modified[frame] != 0;
  }

  /** The frame's M bit. It is the same as {@link #dirty} unless a policy clears it. */
  public final boolean modified(int frame) {
    return (modified[frame] & 1) != 0;
  }

  /** Clears the M bit of a dirty page, which still must be written back. */
  public final void clearModified(int frame) {
    modified[frame] = 2;
  }

  /** References so far, the current one included. */
  public final long now() {
    return now;
  }

  /** For a policy that needs the future: the position at which the current page is used next. */
  public final long nextUse() {
    return nextUse;
  }

  /** The step, from 1, that loaded the frame's page; 0 if preloaded or if no history is kept. */
  public long loadedAt(int frame) {
    return 0;
  }

  /** The step that last referenced the frame's page; 0 if none did or if no history is kept. */
  public long usedAt(int frame) {
    return 0;
  }

  /** A past or future value of {@link #now} in the user's terms, such as "at step 3". */
  public String when(long time) {
    if (time < 0) {
      return Amounts.count(1 - time, "reference") + " before step 1";
    }
    return time == 0 ? "before step 1" : "at step " + Amounts.count(time);
  }

  /** Writes a dirty page back while it stays resident. */
  public void clean(int frame) {
    modified[frame] = 0;
  }

  /** Evicts a page unasked, as variable-memory policies do. The policy is not called back. */
  public void release(int frame) {
    pageIn[frame] = EMPTY;
    modified[frame] = 0;
  }

  /** For a clock policy: its hands went past this many frames, and changed at most the last. */
  public void handPassed(int count) {}

  /** For the owner: counts one reference. */
  public final void advance() {
    now++;
  }

  /** For the owner, before the first reference: sets the time back, to preload that many pages. */
  public final void rewind(int references) {
    now -= references;
  }

  /** For the owner: places a page in a frame. */
  public final void put(int frame, int page, boolean dirty) {
    pageIn[frame] = page;
    modified[frame] = (byte) (dirty ? 1 : 0);
  }
}
