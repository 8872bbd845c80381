package dev.pagelens;

import dev.pagelens.internal.replay.Outcome;

/** The counts of one policy at one number of frames. They are named as in {@code replay --json}. */
public final class Result {
  private final Outcome outcome;
  private final int pages;
  private final boolean sampled;

  Result(Outcome outcome, int pages, boolean sampled) {
    this.outcome = outcome;
    this.pages = pages;
    this.sampled = sampled;
  }

  /** The policy's name, with the parameters that were given. */
  public String policy() {
    return outcome.policy();
  }

  /** The number of frames; for a variable-memory policy, the most that it held. */
  public int frames() {
    return outcome.frames();
  }

  /** References replayed. An access that spans pages is one reference to each. */
  public long references() {
    return faults() + hits();
  }

  /** Distinct pages referenced. */
  public long pages() {
    return pages;
  }

  /** Page faults, the cold ones included. */
  public long faults() {
    return outcome.faults();
  }

  public long hits() {
    return outcome.hits();
  }

  /** Faults that were the first reference to their page. */
  public long coldFaults() {
    return outcome.coldFaults();
  }

  public long evictions() {
    return outcome.evictions();
  }

  /** Dirty pages written back. Those still dirty at the end do not count. */
  public long writebacks() {
    return outcome.writebacks();
  }

  /** Whether the trace is a sample, so that the counts are estimates for the whole run. */
  public boolean sampled() {
    return sampled;
  }

  @Override
  public String toString() {
    return policy() + " with " + frames() + " frames: " + faults() + " faults";
  }
}
