package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.text.Amounts;
import java.util.function.IntFunction;

/**
 * Not frequently used: each tick of the timer adds a page's R to its counter and clears R. The
 * victim has the lowest counter + R. It never forgets, which is what {@link Aging} mends (Tanenbaum
 * and Bos, "Modern Operating Systems").
 *
 * <p>A tick leaves counter + R as it was. So that sum is what is stored, and R is whether the page
 * was referenced in the present period; a tick only starts the next period.
 */
final class Nfu extends TimerPolicyBase {
  private final long[] referencedIn;
  private long period = 1;

  private Nfu(Frames frames, PolicySettings settings) {
    super(frames, settings);
    referencedIn = new long[frames.count()];
  }

  private int r(int frame) {
    return referencedIn[frame] == period ? 1 : 0;
  }

  private long counter(int frame) {
    return ranking.score(frame) - r(frame);
  }

  @Override
  public void hit(int frame) {
    ranking.used(frame);
    ranking.raise(frame, counter(frame) + 1);
    referencedIn[frame] = period;
  }

  @Override
  public void loaded(int frame) {
    referencedIn[frame] = onLoad ? period : 0;
    ranking.loaded(frame, r(frame));
  }

  @Override
  public void tick() {
    period++;
  }

  @Override
  public String reason(int frame, IntFunction<String> names) {
    return ReasonPhrases.page(frames, frame, names)
        + " has the lowest counter + R ("
        + Amounts.count(counter(frame))
        + " + "
        + r(frame)
        + ")"
        + ranking.tieBreak(frames, frame, names);
  }

  @Override
  public void describe(PolicyState state) {
    state.perFrame("R", frame -> Integer.toString(r(frame)));
    state.perFrame("counter", frame -> Long.toString(counter(frame)));
  }

  static final class Descriptor extends PolicyDescriptor {
    Descriptor() {
      super(
          "Evicts the page with the lowest counter + R; each tick adds R to the counter and clears R.",
          PolicyParameter.R_ON_LOAD,
          PolicyParameter.TICK,
          TieRule.PARAMETER);
    }

    @Override
    Policy create(Frames frames, PolicySettings settings) {
      return new Nfu(frames, settings);
    }
  }
}
