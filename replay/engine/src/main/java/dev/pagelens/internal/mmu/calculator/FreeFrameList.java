package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.mmu.table.TableSpec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page faults of an exercise from a list of free frames. A page that was loaded stays
 * loaded for the addresses that follow. When the list is used up, a fault stays a fault.
 */
public final class FreeFrameList {
  private final Deque<Long> free;

  /** For each table, the frames that its pages were given. Segments may each have a table. */
  private final IdentityHashMap<GivenTable, Map<Long, Long>> loaded = new IdentityHashMap<>();

  /** The frames are handed out in this order. */
  public FreeFrameList(List<Long> frames) {
    free = new ArrayDeque<>(frames);
  }

  /** As {@link Translation#of}, with the table as the earlier faults have left it. */
  public Translation translate(
      long address, long right, TableSpec spec, @Nullable GivenTable table) {
    if (table == null) {
      return Translation.of(address, right, spec, null);
    }
    Map<Long, Long> frames = loaded.computeIfAbsent(table, unseen -> new HashMap<>());
    Translation translation = Translation.of(address, right, spec, table);
    Long frame = frames.get(translation.page());
    if (frame != null) {
      return Translation.of(address, right, spec, page -> present(table.walk(page), frame));
    }
    if (translation.outcome() != Translation.Outcome.PAGE_FAULT || free.isEmpty()) {
      return translation;
    }
    frames.put(translation.page(), free.getFirst());
    return translation.loadedInto(free.removeFirst(), spec.pageSize());
  }

  private static List<WalkedEntry> present(List<WalkedEntry> walk, long frame) {
    List<WalkedEntry> entries = new ArrayList<>(walk);
    WalkedEntry leaf = entries.remove(entries.size() - 1);
    entries.add(
        new WalkedEntry(
            leaf.index(), leaf.at(), null, WalkedEntry.State.PRESENT, frame, leaf.rights()));
    return entries;
  }
}
