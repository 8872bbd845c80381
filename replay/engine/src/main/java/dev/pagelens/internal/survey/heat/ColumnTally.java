package dev.pagelens.internal.survey.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The counts of one column by slot, which is {@code origin * rows + row}. */
final class ColumnTally {
  /** An origin fits in the low byte of a weight. */
  static final int MOST_ORIGINS = 256;

  private static final int TOP = HeatCell.MOST_ORIGINS;
  private static final long LARGEST = (1 << 27) - 1;

  private final int rows;

  /** By {@code slot << 1 | write}. */
  private final long[] references;

  private final long[] faults;
  private final int[] touched;
  private int touchedCount;

  // By row, while a column is being closed.
  private final long[] readsIn;
  private final long[] writesIn;
  private final long[] faultsIn;
  private final long[] heaviest;

  /** Most cells name the same few origins, and so share their lists. */
  private final Map<Integer, List<Integer>> lists = new HashMap<>();

  ColumnTally(int origins, int rows) {
    this.rows = rows;
    faults = new long[origins * rows];
    references = new long[2 * faults.length];
    touched = new int[references.length];
    readsIn = new long[rows];
    writesIn = new long[rows];
    faultsIn = new long[rows];
    heaviest = new long[TOP * rows];
  }

  void reference(int slot, int write) {
    int index = slot << 1 | write;
    if (references[index]++ == 0) {
      touched[touchedCount++] = slot;
    }
  }

  void fault(int slot) {
    faults[slot]++;
  }

  /** Adds the column's cells to a list, and starts again from nothing. */
  void close(int column, List<HeatCell> cells) {
    for (int i = 0; i < touchedCount; i++) {
      moveToRow(touched[i]);
    }
    touchedCount = 0;
    for (int row = 0; row < rows; row++) {
      if (readsIn[row] + writesIn[row] > 0) {
        cells.add(
            new HeatCell(column, row, readsIn[row], writesIn[row], faultsIn[row], origins(row)));
      }
    }
    for (long[] array : List.of(readsIn, writesIn, faultsIn, heaviest)) {
      Arrays.fill(array, 0);
    }
  }

  private void moveToRow(int slot) {
    long reads = references[2 * slot];
    long writes = references[2 * slot + 1];
    if (reads + writes == 0) {
      return; // Both read and written, and so listed twice.
    }
    int row = slot % rows;
    readsIn[row] += reads;
    writesIn[row] += writes;
    faultsIn[row] += faults[slot];
    long weight =
        Math.min(LARGEST, faults[slot]) << 35
            | Math.min(LARGEST, reads + writes) << 8
            | (MOST_ORIGINS - 1 - slot / rows);
    for (int place = TOP * row; place < TOP * (row + 1); place++) {
      long held = heaviest[place];
      heaviest[place] = Math.max(held, weight);
      weight = Math.min(held, weight);
    }
    references[2 * slot] = 0;
    references[2 * slot + 1] = 0;
    faults[slot] = 0;
  }

  private List<Integer> origins(int row) {
    int key = 1;
    for (int place = TOP * row; place < TOP * (row + 1) && heaviest[place] != 0; place++) {
      key = key << 8 | (int) (~heaviest[place] & 0xff);
    }
    return lists.computeIfAbsent(key, ColumnTally::unpack);
  }

  private static List<Integer> unpack(int key) {
    List<Integer> origins = new ArrayList<>();
    for (int rest = key; rest > 1; rest >>>= 8) {
      origins.add(0, rest & 0xff);
    }
    return List.copyOf(origins);
  }
}
