package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.result.LogEvent;
import dev.pagelens.internal.system.result.MemoryMap;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.system.result.Timeline;
import java.util.ArrayList;
import java.util.List;

/**
 * A map of memory for each change. When they become too many, every second one is dropped and later
 * ones are kept half as often, so that they always cover the run evenly.
 */
final class MapSeries {
  private static final int MOST_MAPS = 500;

  /** The most frames, slots and processes in one map, and in all maps together. */
  private static final int LARGEST_MAP = 20_000;

  private static final int MOST_CELLS = 250_000;

  private List<MemoryMap> maps = new ArrayList<>();
  private long changes;
  private long stride = 1;
  private boolean outgrown;

  long changes() {
    return changes;
  }

  /** Whether the next change gets a map. */
  boolean keepsNext() {
    return !outgrown && changes % stride == 0;
  }

  /** Memory has changed. */
  void offer(MemoryMapBuilder builder, long nanos, List<LogEvent> events) {
    outgrown |= keepsNext() && builder.cells() > LARGEST_MAP;
    if (keepsNext()) {
      maps.add(builder.build(nanos, events));
      while (maps.size() > Math.min(MOST_MAPS, MOST_CELLS / builder.cells())) {
        maps = new ArrayList<>(MemoryMap.everySecond(maps));
        stride *= 2;
      }
    }
    changes++;
  }

  SystemResult.Charts with(Timeline timeline) {
    return new SystemResult.Charts(timeline, List.copyOf(maps), changes, outgrown);
  }
}
