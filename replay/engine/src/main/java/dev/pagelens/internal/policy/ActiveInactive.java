package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A model of Linux's two lists, after the description in its {@code mm/workingset.c} (Weiner,
 * 2013).
 *
 * <p>A new page joins the inactive list, whose oldest page is the victim; a second use moves it to
 * the active list. Before each eviction, a clock over the active list moves unused pages back until
 * that list is no longer than the inactive one.
 *
 * <p>The evictions and activations between a page's eviction and its return are its refault
 * distance: how much longer the inactive list would have had to be to keep it. If the active list
 * has that many frames to give, the page starts out active.
 */
final class ActiveInactive extends Policy {
  private final IdQueue inactive;
  private final IdQueue active;
  private final boolean[] referenced;

  /** 1 + the evictions and activations so far. */
  private long age = 1;

  /** By page: the age when it was evicted, or 0. */
  private long[] shadow = new long[0];

  private ActiveInactive(Frames frames) {
    super(frames);
    inactive = new IdQueue(frames.count());
    active = new IdQueue(frames.count());
    referenced = new boolean[frames.count()];
  }

  @Override
  public void growPages(int pages) {
    shadow = Arrays.copyOf(shadow, pages);
  }

  @Override
  public int prefetch(int page, int frame) {
    return inactive.prefetch(frame) + (int) shadow[page];
  }

  @Override
  public void hit(int frame) {
    if (inactive.remove(frame)) {
      activate(frame);
    } else {
      referenced[frame] = true;
    }
  }

  private void activate(int frame) {
    active.addLast(frame);
    referenced[frame] = false;
    age++;
  }

  @Override
  public void loaded(int frame) {
    long evictedAt = shadow[frames.page(frame)];
    if (evictedAt > 0 && age - evictedAt <= active.size()) {
      activate(frame);
    } else {
      inactive.addLast(frame);
      referenced[frame] = false;
    }
  }

  @Override
  public int victim(int incomingPage) {
    while (active.size() > inactive.size()) {
      if (referenced[active.head()]) {
        referenced[active.head()] = false;
        active.addLast(active.removeHead());
      } else {
        inactive.addLast(active.removeHead());
      }
    }
    return inactive.head();
  }

  @Override
  public void replaced(int frame, int evictedPage) {
    inactive.remove(frame);
    shadow[evictedPage] = age++;
    loaded(frame);
  }

  @Override
  public void removed(int frame, int page) {
    inactive.remove(frame);
    active.remove(frame);
    shadow[page] = 0;
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    return ReasonPhrases.page(frames, frame, names)
        + ", last used "
        + frames.when(frames.usedAt(frame))
        + ", is the oldest on the inactive list, which has "
        + Amounts.count(inactive.size(), "page")
        + " to the active list's "
        + Amounts.count(active.size())
        + ".";
  }

  @Override
  public void describe(PolicyState state) {
    state.perFrame("R", frame -> ReasonPhrases.bit(referenced[frame]));
    state.pages("inactive, oldest first", inactive.pagesIn(frames));
    state.pages("active, oldest first", active.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("Linux's two lists: evicts the oldest inactive page; a second use activates a page.");
    }

    @Override
    List<String> conventions(PolicySettings settings, int frames) {
      return List.of(
          "Before an eviction, active pages with R clear turn inactive until at most half are active.",
          "A page returns as active if its refault distance is at most the number of active pages.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new ActiveInactive(frames);
    }
  }
}
