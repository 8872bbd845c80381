package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;

/** A policy that samples R bits at the ticks of a timer and evicts the page that scores lowest. */
abstract class TimerPolicyBase extends Policy {
  final FrameRanking ranking;
  final boolean onLoad;
  private final long interval;

  TimerPolicyBase(Frames frames, PolicySettings settings) {
    super(frames);
    ranking = new FrameRanking(frames.count(), TieRule.of(settings));
    onLoad = settings.on(PolicyParameter.R_ON_LOAD);
    interval = settings.number(PolicyParameter.TICK, frames.count());
  }

  @Override
  public final long tickInterval() {
    return interval;
  }

  @Override
  public final int prefetch(int page, int frame) {
    return (int) ranking.score(frame);
  }

  @Override
  public final int victim(int incomingPage) {
    return ranking.lowest();
  }

  @Override
  public final void removed(int frame, int page) {
    // The frame is filled again, and so gets a new score, before a victim is needed.
  }
}
