package dev.pagelens.internal.locality;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceString.Extent;
import dev.pagelens.internal.runner.BatchConsumer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Takes the working set's exact size at a bounded number of times, for any windows.
 *
 * <p>The string is cut into epochs wherever a window starts or ends. Each page belongs to the epoch
 * of its latest reference, so a working set is the pages of the epochs that its window covers.
 */
final class WorkingSetMeter implements BatchConsumer {
  private final List<Long> times = new ArrayList<>();
  private final List<Long> windows;
  private final List<List<Integer>> sizes = new ArrayList<>();

  /** Epoch e ends after this many references. Epoch 0 is empty and holds the untouched pages. */
  private final long[] ends;

  private final int[] epochOf;
  private final int[] pagesIn;
  private int epoch = 1;
  private int taken;

  WorkingSetMeter(Extent extent, List<Long> windows) {
    this.windows = windows;
    long length = extent.references();
    long count = Math.min(length, WorkingSets.MOST_TIMES);
    Set<Long> cuts = new TreeSet<>(List.of(0L, Long.MAX_VALUE));
    for (long i = 1; i <= count; i++) {
      long time = length / count * i + length % count * i / count;
      times.add(time);
      cuts.add(time);
      for (long window : windows) {
        cuts.add(Math.max(0, time - window));
      }
    }
    windows.forEach(window -> sizes.add(new ArrayList<>()));
    ends = cuts.stream().mapToLong(cut -> cut).toArray();
    epochOf = new int[extent.pages()];
    pagesIn = new int[ends.length];
  }

  @Override
  public void accept(ReferenceBatch batch) {
    int from = 0;
    while (from < batch.count) {
      int to = (int) Math.min(batch.count, ends[epoch] - batch.start);
      claim(batch.reference, from, to, epoch);
      if (batch.start + to == ends[epoch]) {
        if (taken < times.size() && times.get(taken) == ends[epoch]) {
          takeSizes();
        }
        epoch++;
      }
      from = to;
    }
  }

  private void claim(int[] references, int from, int to, int current) {
    for (int i = from; i < to; i++) {
      int page = references[i] >>> 1;
      int old = epochOf[page];
      if (old != current) {
        pagesIn[old]--;
        pagesIn[current]++;
        epochOf[page] = current;
      }
    }
  }

  private void takeSizes() {
    for (int i = 0; i < windows.size(); i++) {
      int size = 0;
      for (int e = epoch; e > 0 && ends[e] > ends[epoch] - windows.get(i); e--) {
        size += pagesIn[e];
      }
      sizes.get(i).add(size);
    }
    taken++;
  }

  WorkingSets result() {
    List<WorkingSets.Series> series = new ArrayList<>();
    for (int i = 0; i < windows.size(); i++) {
      series.add(new WorkingSets.Series(windows.get(i), sizes.get(i)));
    }
    return new WorkingSets(times, series);
  }
}
