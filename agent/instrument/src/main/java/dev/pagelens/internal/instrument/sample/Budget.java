package dev.pagelens.internal.instrument.sample;

/**
 * How much of a run to keep, in accesses as they are charged.
 *
 * @param whole a run of up to this many is kept whole
 * @param sample the most to keep of a longer one; no more than {@code whole}
 */
public record Budget(long whole, long sample) {
  /** Keeps everything. */
  public static final Budget NONE = of(Long.MAX_VALUE);

  /**
   * A long program has kept its user waiting already, so its sample is smaller and quick to read.
   */
  public static final Budget AUTO = new Budget(20_000_000, 10_000_000);

  /** At most this many, of any run. */
  public static Budget of(long most) {
    return new Budget(most, most);
  }
}
