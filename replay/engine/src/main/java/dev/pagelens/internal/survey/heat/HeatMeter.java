package dev.pagelens.internal.survey.heat;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.memory.FaultLog;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fills a {@link HeatMap}. It needs the pages and sites that an earlier pass found, and batches
 * with the column {@code ORIGIN}.
 */
public final class HeatMeter {
  /** Short stretches let the JIT compile the hot loop as a whole method, early. */
  private static final int STRETCH = 1024;

  private final HeatGrid grid;
  private final AddressOrder order;
  private final Catalog catalog;
  private final Map<CellOrigin, Integer> origins = new LinkedHashMap<>();
  private final int[] rowOfPage;
  private final int[] firstSlotOfSite;
  private final ColumnTally tally;
  private final List<HeatCell> cells = new ArrayList<>();
  private final List<HeatMap.PhaseStart> phases = new ArrayList<>();
  private final List<Long> collections = new ArrayList<>();

  /** The sites that come first in the locality, having the most faults, keep their names. */
  public HeatMeter(HeatGrid grid, AddressOrder order, Locality locality) {
    this.grid = grid;
    this.order = order;
    catalog = locality.catalog();
    rowOfPage = new int[order.count()];
    Arrays.setAll(rowOfPage, page -> order.rankOf(page) / grid.pagesPerRow());
    firstSlotOfSite = new int[catalog.siteCount()];
    origins.put(CellOrigin.OTHER, 0);
    for (Locality.SiteFigures site : locality.sites()) {
      CellOrigin origin = CellOrigin.of(site.site());
      if (origins.size() < ColumnTally.MOST_ORIGINS) {
        origins.putIfAbsent(origin, origins.size());
      }
      firstSlotOfSite[site.index()] = origins.getOrDefault(origin, 0) * grid.rows();
    }
    tally = new ColumnTally(origins.size(), grid.rows());
  }

  /** Counts a batch and its faults, as recorded; those of a sample's warming up are left out. */
  public void add(ReferenceBatch batch, FaultLog log) {
    int faults = batch.weight == 0 ? 0 : log.count();
    long width = grid.referencesPerColumn();
    int fault = 0;
    for (int from = 0; from < batch.count; ) {
      long position = batch.start + from;
      if (position % width == 0) {
        notePhase(catalog.site(batch.site[from]).phase(), position);
      }
      long end = Math.min(grid.references(), position - position % width + width);
      int to = from + (int) Math.min(Math.min(STRETCH, batch.count - from), end - position);
      count(batch, from, to);
      for (; fault < faults && log.entry(fault) < to; fault++) {
        tally.fault(slotOf(batch, log.entry(fault)));
      }
      if (batch.start + to == end) {
        tally.close((int) (position / width), cells);
      }
      from = to;
    }
    if (batch.mark == Mark.COLLECTION) {
      long time = batch.start + batch.count;
      if (collections.isEmpty() || collections.get(collections.size() - 1) / width < time / width) {
        collections.add(time);
      }
    }
  }

  private void count(ReferenceBatch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      tally.reference(slotOf(batch, i), batch.reference[i] & 1);
    }
  }

  private int slotOf(ReferenceBatch batch, int index) {
    return firstSlotOfSite[batch.site[index]] + rowOfPage[batch.page(index)];
  }

  private void notePhase(String phase, long position) {
    String current = phases.isEmpty() ? "" : phases.get(phases.size() - 1).phase();
    if (!phase.equals(current)) {
      phases.add(new HeatMap.PhaseStart(phase, position));
    }
  }

  /** The map, once the string has ended. */
  public HeatMap result() {
    return new HeatMap(grid, order, List.copyOf(origins.keySet()), cells, phases, collections);
  }
}
