package dev.pagelens.internal.mmu.cache;

import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.KeyValueOptions;
import java.util.Locale;

/**
 * The shape of a TLB or cache.
 *
 * @param policy chooses the victim within a set: lru, fifo or random
 */
public record CacheGeometry(int sets, int ways, String policy) {
  /** The most entries or lines. */
  public static final int MOST_ENTRIES = 1 << 24;

  /** Checks that the hardware could be built, and reads {@code policy} and {@code seed}. */
  static CacheGeometry of(KeyValueOptions settings, long entries, int ways, String noun) {
    if (entries > MOST_ENTRIES) {
      throw settings.refusal(
          "that is more than " + Amounts.count(MOST_ENTRIES) + " " + noun + "; choose fewer");
    }
    if (entries % ways != 0) {
      throw settings.refusal(
          "its "
              + noun
              + " ("
              + Amounts.count(entries)
              + ") do not fill whole sets of "
              + Amounts.count(ways, "way")
              + "; choose ways that divide them");
    }
    int sets = (int) (entries / ways);
    if (Integer.bitCount(sets) != 1) {
      throw settings.refusal(
          "that makes "
              + Amounts.count(sets, "set")
              + ", but address bits choose the set; the sets must number a power of two, such as "
              + Integer.highestOneBit(sets));
    }
    String policy = settings.choice("policy", "lru", "fifo", "random");
    if (ways == 1 && !policy.equals("lru")) {
      throw settings.refusal("with one way there is no victim to choose; leave out policy");
    }
    if (settings.has("seed")) {
      if (!policy.equals("random")) {
        throw settings.refusal("only policy=random uses a seed; leave it out");
      }
      policy =
          "random:seed="
              + Amounts.parseCount(
                  settings.name("seed"), settings.text("seed", ""), 0, Long.MAX_VALUE);
    }
    return new CacheGeometry(sets, ways, policy);
  }

  public int entries() {
    return sets * ways;
  }

  /** In words, such as "4-way, LRU". */
  public String describe() {
    if (ways == 1 && sets > 1) {
      return "direct-mapped";
    }
    return (sets == 1 ? "fully associative" : ways + "-way")
        + ", "
        + (policy.startsWith("random") ? "random" : policy.toUpperCase(Locale.ROOT));
  }
}
