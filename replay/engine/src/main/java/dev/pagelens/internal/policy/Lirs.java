package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Low inter-reference recency set (Jiang and Zhang, "LIRS: An Efficient Low Inter-reference Recency
 * Set Replacement Policy to Improve Buffer Cache Performance", 2002).
 *
 * <p>Most frames hold LIR pages, whose last two uses lay close together; the rest hold HIR pages in
 * a queue, whose head is the victim. A stack lists pages, resident or not, by last use, down to the
 * least recent LIR page. A HIR page that is used while on the stack has come back sooner than that
 * LIR page can, so the two change status.
 */
final class Lirs extends Policy {
  /** Pages, with the bottom of the stack at the head. */
  private final IdList stack = new IdList(0);

  /** The pages on the stack that are not resident, in the order of their eviction. */
  private final IdQueue evicted = new IdQueue(0);

  /** The frames of resident HIR pages. */
  private final IdQueue queue;

  /** By page: 1 + the frame of a LIR page, and 0 for any other. */
  private int[] lirFrame = new int[0];

  private int lirVacancies;

  private Lirs(Frames frames) {
    super(frames);
    queue = new IdQueue(frames.count());
    lirVacancies = frames.count() - hirFrames(frames.count());
  }

  private static int hirFrames(int frames) {
    return Math.max(1, frames / 100);
  }

  @Override
  public void growPages(int pages) {
    stack.grow(pages);
    evicted.grow(pages);
    lirFrame = Arrays.copyOf(lirFrame, pages);
  }

  @Override
  public int prefetch(int page, int frame) {
    return queue.prefetch(frame)
        + stack.prefetch(page)
        + evicted.prefetch(page)
        + frames.page(frame);
  }

  @Override
  public void hit(int frame) {
    if (queue.remove(frame)) {
      loaded(frame);
      return;
    }
    int page = frames.page(frame);
    boolean atBottom = page == stack.head();
    stack.moveToTail(page);
    if (atBottom) {
      prune();
    }
  }

  /** A page that is not LIR was used, and is not in the queue. */
  @Override
  public void loaded(int frame) {
    int page = frames.page(frame);
    boolean soon = stack.contains(page);
    stack.putLast(page);
    evicted.remove(page);
    if (lirVacancies > 0) {
      lirVacancies--;
      lirFrame[page] = frame + 1;
    } else if (soon) {
      lirFrame[page] = frame + 1;
      queue.addLast(lirFrame[stack.head()] - 1);
      lirFrame[stack.head()] = 0;
    } else {
      queue.addLast(frame);
    }
    prune();
    if (stack.size() > 2 * frames.count()) {
      stack.remove(evicted.removeHead());
    }
  }

  private void prune() {
    while (!stack.isEmpty() && lirFrame[stack.head()] == 0) {
      evicted.remove(stack.removeHead());
    }
  }

  @Override
  public int victim(int incomingPage) {
    return queue.head();
  }

  @Override
  public void replaced(int frame, int evictedPage) {
    queue.remove(frame);
    if (stack.contains(evictedPage)) {
      evicted.addLast(evictedPage);
    }
    loaded(frame);
  }

  @Override
  public void removed(int frame, int page) {
    if (!queue.remove(frame)) {
      lirFrame[page] = 0;
      lirVacancies++;
    }
    stack.remove(page);
    prune();
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    return ReasonPhrases.page(frames, frame, names)
        + ", last used "
        + frames.when(frames.usedAt(frame))
        + (queue.size() == 1
            ? ", is the only resident HIR page"
            : ", is the first of " + Amounts.count(queue.size()) + " resident HIR pages")
        + ", and LIR pages are never evicted.";
  }

  @Override
  public void describe(PolicyState state) {
    state.perFrame("status", frame -> queue.contains(frame) ? "HIR" : "LIR");
    state.pages("stack, bottom first", stack.toArray());
    state.pages("queue, head first", queue.pagesIn(frames));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super(
          "Protects pages whose last two uses lay close together (LIR), and evicts others (HIR).");
    }

    @Override
    List<String> conventions(PolicySettings settings, int frames) {
      return List.of(
          "HIR pages have "
              + Amounts.count(hirFrames(frames), "frame")
              + " (1 %, at least 1); the first pages fill the rest as LIR.",
          "Past "
              + Amounts.count(2L * frames, "page")
              + " (twice the frames), the stack forgets the page evicted longest ago.");
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Lirs(frames);
    }
  }
}
