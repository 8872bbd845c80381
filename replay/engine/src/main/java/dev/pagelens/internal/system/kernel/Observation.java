package dev.pagelens.internal.system.kernel;

import java.util.List;

/**
 * What to keep of a run besides its counts. Times are nanoseconds.
 *
 * @param charts whether to keep a timeline, and maps of memory in the window {@code from} to {@code
 *     to}
 * @param mapTimes further times at which a map is wanted
 */
public record Observation(boolean charts, long from, long to, List<Long> mapTimes) {
  public static final Observation NONE = new Observation(false, 0, 0, List.of());

  /** Whether there is anything to keep. */
  boolean any() {
    return charts || !mapTimes.isEmpty();
  }
}
