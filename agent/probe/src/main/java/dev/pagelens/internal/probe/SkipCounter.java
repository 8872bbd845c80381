package dev.pagelens.internal.probe;

import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * Counts, by phase, the accesses that one thread leaves out. It is the superclass of {@link
 * Recorder} so that counting one is a single addition to a field.
 */
class SkipCounter {
  /** The number of the phase's name; 0 is {@code main}. */
  int phase;

  /** The accesses that the thread has left out since it entered its phase. */
  long skipped;

  /** What those cost beyond one each. */
  long surcharge;

  /** What it left out before that, or null for nothing. */
  private @Nullable SkippedCounts earlier;

  /** How much of all that has been collected, or null for nothing. */
  private @Nullable SkippedCounts collected;

  /** The value of {@link #skipped} if nothing has been left out since the last gap ended. */
  private long atEndOfGap;

  /** Counts in another phase from here on. */
  final void countIn(int next) {
    if (skipped != 0) {
      SkippedCounts counts = earlier == null ? new SkippedCounts() : earlier;
      counts.add(phase, skipped, surcharge);
      earlier = counts;
      atEndOfGap -= skipped;
      skipped = 0;
      surcharge = 0;
    }
    phase = next;
  }

  /** Makes {@link #hasGap} true, for when something other than an access is left out. */
  final void startGap() {
    atEndOfGap--;
  }

  @ForceInline
  final boolean hasGap() {
    return skipped != atEndOfGap;
  }

  final void endGap() {
    atEndOfGap = skipped;
  }

  /**
   * Adds to a total what the thread has left out since the last call. The thread may be counting
   * meanwhile, and the next call corrects what this one misreads. The caller holds the lock.
   *
   * @param inherited the phase that the thread is in while it has entered none itself
   */
  final void collectSkipped(SkippedCounts total, int inherited) {
    SkippedCounts before = earlier;
    if (skipped == 0 && before == null) {
      return;
    }
    SkippedCounts known = collected == null ? new SkippedCounts() : collected;
    collected = known;
    int now = phase;
    int phases = before == null ? known.phases() : Math.max(known.phases(), before.phases());
    for (int each = 0; each <= now || each < phases; each++) {
      long accesses = (each == now ? skipped : 0) - known.accesses(each);
      long extra = (each == now ? surcharge : 0) - known.surcharge(each);
      accesses += before == null ? 0 : before.accesses(each);
      extra += before == null ? 0 : before.surcharge(each);
      if (accesses != 0 || extra != 0) {
        total.add(each == 0 ? inherited : each, accesses, extra);
        known.add(each, accesses, extra);
      }
    }
  }
}
