package dev.pagelens.internal.memory;

/** Frames in a state that an exercise gives. Its times are the exercise's own, and no steps. */
public final class GivenFrames extends Frames {
  private final long[] loadedAt;
  private final long[] usedAt;

  /** Empty frames whose pages, once they are put in, have these times. */
  public GivenFrames(long[] loadedAt, long[] usedAt) {
    super(loadedAt.length);
    this.loadedAt = loadedAt.clone();
    this.usedAt = usedAt.clone();
  }

  /** Sets what {@link #now} and {@link #nextUse} give. */
  public void setTimes(long time, long next) {
    now = time;
    nextUse = next;
  }

  @Override
  public long loadedAt(int frame) {
    return loadedAt[frame];
  }

  @Override
  public long usedAt(int frame) {
    return usedAt[frame];
  }

  @Override
  public String when(long time) {
    return "at time " + time;
  }
}
