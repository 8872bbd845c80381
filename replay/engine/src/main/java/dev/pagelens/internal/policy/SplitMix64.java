package dev.pagelens.internal.policy;

/**
 * Seeded random numbers that are the same on every JDK: SplitMix64 (Steele, Lea and Flood, "Fast
 * Splittable Pseudorandom Number Generators", 2014).
 */
final class SplitMix64 {
  private long state;

  SplitMix64(long seed) {
    state = seed;
  }

  /** A number from 0 to {@code sides - 1}. */
  int roll(int sides) {
    state += 0x9e3779b97f4a7c15L;
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    bits ^= bits >>> 31;
    return (int) Math.multiplyHigh(bits >>> 1, 2L * sides);
  }
}
