package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * CLOCK-Pro: the idea of {@link Lirs} on R bits alone (Jiang, Chen and Zhang, "CLOCK-Pro: An
 * Effective Improvement of the CLOCK Replacement", 2005).
 *
 * <p>Pages are hot or cold, and only cold ones are evicted. A new cold page starts a test period,
 * which outlasts its eviction; if it is used again within it, it turns hot. The cold hand seeks
 * victims, the hot hand turns unused hot pages cold and ends the tests that it passes, and the test
 * hand keeps the evicted pages on test to one per frame. A test that is passed raises the target
 * number of cold frames, and one that runs out lowers it.
 *
 * <p>The paper has one ring. Here each hand has a list of just the pages that it acts on, in the
 * ring's order with the hand at the head, so no hand walks past the others' pages.
 */
final class ClockPro extends Policy {
  private static final int NOT_RESIDENT = -1;

  /** For the hot hand: the hot pages and the cold pages on test. */
  private final IdQueue ring = new IdQueue(0);

  /** For the test hand: the cold pages on test. */
  private final IdQueue onTest = new IdQueue(0);

  /** For the cold hand: the frames of cold pages. */
  private final IdQueue cold;

  private final boolean[] referenced;
  private final int leastCold;
  private final int mostCold;
  private int[] frameOf = new int[0];
  private int coldTarget;
  private int hot;
  private int evictedOnTest;

  private ClockPro(Frames frames) {
    super(frames);
    cold = new IdQueue(frames.count());
    referenced = new boolean[frames.count()];
    leastCold = leastCold(frames.count());
    mostCold = Math.max(1, frames.count() - leastCold);
    coldTarget = leastCold;
  }

  private static int leastCold(int frames) {
    return Math.max(1, frames / 100);
  }

  @Override
  public void growPages(int pages) {
    ring.grow(pages);
    onTest.grow(pages);
    frameOf = Arrays.copyOf(frameOf, pages);
  }

  @Override
  public int prefetch(int page, int frame) {
    return ring.prefetch(page) + onTest.prefetch(page);
  }

  @Override
  public void hit(int frame) {
    referenced[frame] = true;
  }

  @Override
  public void loaded(int frame) {
    enter(frame, hot < frames.count() - coldTarget);
  }

  private void enter(int frame, boolean asHot) {
    int page = frames.page(frame);
    frameOf[page] = frame;
    referenced[frame] = false;
    if (onTest.contains(page)) {
      evictedOnTest--;
      promote(page);
    } else if (asHot) {
      hot++;
      ring.addLast(page);
    } else {
      startTest(frame);
    }
  }

  @Override
  public int victim(int incomingPage) {
    while (referenced[cold.head()]) {
      int frame = cold.removeHead();
      referenced[frame] = false;
      if (onTest.contains(frames.page(frame))) {
        promote(frames.page(frame));
      } else {
        startTest(frame);
      }
    }
    return cold.head();
  }

  @Override
  public void replaced(int frame, int evictedPage) {
    cold.remove(frame);
    frameOf[evictedPage] = NOT_RESIDENT;
    evictedOnTest += onTest.contains(evictedPage) ? 1 : 0;
    enter(frame, false);
    while (evictedOnTest > frames.count()) {
      endTest(onTest.head());
    }
  }

  private void startTest(int frame) {
    cold.addLast(frame);
    ring.addLast(frames.page(frame));
    onTest.addLast(frames.page(frame));
  }

  private void endTest(int page) {
    onTest.remove(page);
    ring.remove(page);
    boolean resident = frameOf[page] != NOT_RESIDENT;
    evictedOnTest -= resident ? 0 : 1;
    adjustTarget(resident && referenced[frameOf[page]] ? 1 : -1);
  }

  private void adjustTarget(int change) {
    coldTarget = Math.max(leastCold, Math.min(mostCold, coldTarget + change));
  }

  private void promote(int page) {
    onTest.remove(page);
    ring.putLast(page);
    hot++;
    adjustTarget(1);
    while (hot > frames.count() - coldTarget) {
      moveHotHand();
    }
    // The hand rests on a hot page.
    while (hot > 0 && onTest.contains(ring.head())) {
      endTest(ring.head());
    }
  }

  private void moveHotHand() {
    int page = ring.head();
    if (onTest.contains(page)) {
      endTest(page);
    } else if (referenced[frameOf[page]]) {
      referenced[frameOf[page]] = false;
      ring.addLast(ring.removeHead());
    } else {
      ring.remove(page);
      cold.addLast(frameOf[page]);
      hot--;
    }
  }

  @Override
  public void removed(int frame, int page) {
    hot -= cold.remove(frame) ? 0 : 1;
    ring.remove(page);
    onTest.remove(page);
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    return ReasonPhrases.page(frames, frame, names)
        + " is the first cold page with R = 0 at the cold hand"
        + (onTest.contains(frames.page(frame))
            ? "; it stays on test, so an early return makes it hot."
            : "; it is not on test, so it is forgotten.");
  }

  @Override
  public void describe(PolicyState state) {
    state.perFrame("status", frame -> cold.contains(frame) ? "cold" : "hot");
    state.perFrame("R", frame -> ReasonPhrases.bit(referenced[frame]));
    state.pages("from the hot hand", ring.toArray());
    state.pages("from the cold hand", cold.pagesIn(frames));
    state.pages("on test", onTest.toArray());
    state.value("cold target", Integer.toString(coldTarget));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super("A clock of hot and cold pages; a cold page used again within its test turns hot.");
    }

    @Override
    List<String> conventions(PolicySettings settings, int frames) {
      return List.of(
          "The cold target starts at its least, "
              + Amounts.count(leastCold(frames), "frame")
              + " (1 %, at least 1); the first pages fill the rest as hot.",
          "A page is loaded with R clear.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new ClockPro(frames);
    }
  }
}
