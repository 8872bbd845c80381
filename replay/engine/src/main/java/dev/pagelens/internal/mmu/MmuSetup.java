package dev.pagelens.internal.mmu;

import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;

/**
 * A machine, and how its operating system runs it.
 *
 * @param frames the size of memory; a variable-memory policy takes as many of them as it likes
 */
public record MmuSetup(Hardware machine, PolicyFactory policy, int frames, Regions regions) {
  /** A frame for every page. Nothing is evicted, so the policy is the one that costs least. */
  public static MmuSetup ample(Hardware machine, int pages, Regions regions) {
    return new MmuSetup(machine, Policies.parse("fifo"), Math.max(1, pages), regions);
  }
}
