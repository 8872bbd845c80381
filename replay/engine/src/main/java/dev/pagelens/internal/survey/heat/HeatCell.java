package dev.pagelens.internal.survey.heat;

import java.util.ArrayList;
import java.util.List;

/**
 * What happened to one row's pages during one column's time.
 *
 * @param origins up to {@link #MOST_ORIGINS} indexes for {@link HeatMap#origins}: those with the
 *     most faults here, then the most references
 */
public record HeatCell(
    int column, int row, long reads, long writes, long faults, List<Integer> origins) {
  /** The most origins that a cell names. */
  public static final int MOST_ORIGINS = 3;

  /** The sum of two cells, in this one's place. The origins of the busier one come first. */
  HeatCell plus(HeatCell other) {
    boolean busier =
        faults == other.faults
            ? reads + writes >= other.reads + other.writes
            : faults > other.faults;
    List<Integer> merged = busier ? origins : other.origins;
    for (Integer origin : busier ? other.origins : origins) {
      if (merged.size() < MOST_ORIGINS && !merged.contains(origin)) {
        merged = new ArrayList<>(merged);
        merged.add(origin);
      }
    }
    return new HeatCell(
        column, row, reads + other.reads, writes + other.writes, faults + other.faults, merged);
  }

  HeatCell movedTo(int newColumn, int newRow) {
    return new HeatCell(newColumn, newRow, reads, writes, faults, origins);
  }
}
