package dev.pagelens.internal.system.result;

import java.util.EnumMap;
import java.util.Map;

/** How a process spends its time between its start and its end. */
public enum Activity {
  RUNNING,
  READY,
  /** Blocked until a page has been read or a frame is free. */
  PAGING,
  /** Blocked for something other than paging. */
  SLEEPING,
  SWAPPED_OUT;

  /** The values of an array with a place for each activity. */
  @SuppressWarnings("EnumOrdinal")
  public static Map<Activity, Long> byOrdinal(long[] values) {
    Map<Activity, Long> map = new EnumMap<>(Activity.class);
    for (Activity each : values()) {
      map.put(each, values[each.ordinal()]);
    }
    return map;
  }
}
