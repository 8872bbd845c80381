package dev.pagelens.internal.system.result;

import java.util.Arrays;

/**
 * A run in equal slices of time. When the run outgrows them, neighbours merge, so that a timeline
 * of any length has the same size.
 */
public final class Timeline {
  private static final int MOST_SLICES = 384;
  private static final int ACTIVITIES = Activity.values().length;

  // The rows of the machine. Those of each process and activity follow.
  private static final int FREE = 0;
  private static final int WORKING = 1;
  private static final int IN_MEMORY = 2;
  private static final int MACHINE_ROWS = 3;

  /** By row and slice: value × nanoseconds. */
  private final double[][] sums;

  private final int[] leastFree = new int[MOST_SLICES];
  private long width = 1;
  private long end;

  /** An empty timeline of this many processes. */
  public Timeline(int processes) {
    sums = new double[MACHINE_ROWS + processes * ACTIVITIES][MOST_SLICES];
    Arrays.fill(leastFree, Integer.MAX_VALUE);
  }

  /** Notes what the process with this index did for a while. */
  public void spent(int process, Activity activity, long from, long to) {
    add(row(process, activity), 1, from, to);
  }

  /** Notes the state of the machine for a while; {@code working} is the programs' own work. */
  public void machine(int frames, int inMemory, boolean working, long from, long to) {
    add(WORKING, working ? 1 : 0, from, to);
    add(IN_MEMORY, inMemory, from, to);
    add(FREE, frames, from, to);
    for (long slice = from / width; from < to && slice * width < to; slice++) {
      leastFree[(int) slice] = Math.min(leastFree[(int) slice], frames);
    }
  }

  /** Nanoseconds in a slice; the last may be shorter. */
  public long width() {
    return width;
  }

  /** For each slice, the part of it that a process spent on an activity. */
  public double[] shares(int process, Activity activity) {
    return means(row(process, activity));
  }

  /** Free frames, averaged over each slice. */
  public double[] meanFree() {
    return means(FREE);
  }

  /** CPU utilisation in each slice, from 0 to 1. */
  public double[] cpuUtilization() {
    return means(WORKING);
  }

  /** The processes in memory, averaged over each slice. */
  public double[] meanInMemory() {
    return means(IN_MEMORY);
  }

  /** The fewest free frames in each slice. */
  public int[] leastFree() {
    return Arrays.copyOf(leastFree, slices());
  }

  private int slices() {
    return (int) ((end + width - 1) / width);
  }

  private double[] means(int row) {
    double[] means = new double[slices()];
    Arrays.setAll(means, slice -> sums[row][slice] / Math.min(width, end - slice * width));
    return means;
  }

  @SuppressWarnings("EnumOrdinal")
  private static int row(int process, Activity activity) {
    return MACHINE_ROWS + process * ACTIVITIES + activity.ordinal();
  }

  private void add(int row, int value, long from, long to) {
    end = Math.max(end, to);
    while (slices() > MOST_SLICES) {
      merge();
    }
    for (long at = from; at < to; ) {
      long slice = at / width;
      long stop = Math.min(to, (slice + 1) * width);
      sums[row][(int) slice] += (double) value * (stop - at);
      at = stop;
    }
  }

  private void merge() {
    width *= 2;
    for (int slice = 0; slice < MOST_SLICES; slice++) {
      boolean kept = slice < MOST_SLICES / 2;
      for (double[] row : sums) {
        row[slice] = kept ? row[2 * slice] + row[2 * slice + 1] : 0;
      }
      leastFree[slice] =
          kept ? Math.min(leastFree[2 * slice], leastFree[2 * slice + 1]) : Integer.MAX_VALUE;
    }
  }
}
