package dev.pagelens.internal.replay.victim;

/**
 * A row of a {@link StateTable}. What the table leaves out is 0, false or empty.
 *
 * @param counter as it is written: bits for aging, and a decimal number for other policies
 * @param nextUse {@link #NEVER} for a page that is not used again
 */
public record ResidentPage(
    String name,
    long loaded,
    long lastUse,
    boolean referenced,
    boolean modified,
    String counter,
    long nextUse) {
  public static final long NEVER = Long.MAX_VALUE;

  ResidentPage withNextUse(long time) {
    return new ResidentPage(name, loaded, lastUse, referenced, modified, counter, time);
  }
}
