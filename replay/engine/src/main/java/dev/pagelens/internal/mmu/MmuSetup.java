package dev.pagelens.internal.mmu;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.policy.Policies;

/**
 * A machine, and how its operating system runs it.
 *
 * @param frames the size of memory; a variable-memory policy takes as many of them as it likes
 */
public record MmuSetup(Hardware machine, PolicyFactory policy, int frames, Regions regions) {
  /** Refuses a machine that would need synonyms, which the caches do not model. */
  public MmuSetup {
    if (regions.anyShared() && machine.caches().stream().anyMatch(CacheSpec::virtual)) {
      throw new BadInputException(
          "a shared region cannot go through a virtual cache; give the cache index=physical");
    }
  }

  /** A frame for every page. Nothing is evicted, so the policy is the one that costs least. */
  public static MmuSetup ample(Hardware machine, int pages, Regions regions) {
    return new MmuSetup(machine, Policies.parse("fifo"), Math.max(1, pages), regions);
  }
}
