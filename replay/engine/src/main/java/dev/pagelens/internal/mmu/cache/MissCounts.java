package dev.pagelens.internal.mmu.cache;

/** Misses by their {@link MissKind kind}. */
public record MissCounts(long compulsory, long capacity, long conflict) {
  public static final MissCounts NONE = new MissCounts(0, 0, 0);

  public long total() {
    return compulsory + capacity + conflict;
  }

  public MissCounts plus(MissCounts other) {
    return new MissCounts(
        compulsory + other.compulsory, capacity + other.capacity, conflict + other.conflict);
  }
}
