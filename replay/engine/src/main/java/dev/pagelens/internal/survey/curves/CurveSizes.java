package dev.pagelens.internal.survey.curves;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.ReuseDistances;
import dev.pagelens.internal.reference.ReferenceString.Extent;
import dev.pagelens.internal.replay.FrameCounts;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Chooses the sizes at which to replay. Every point of a curve is an exact replay of the whole
 * string, so a long string gets fewer points, never rougher ones.
 */
public final class CurveSizes {
  private static final int MOST = 32;

  /** A string with up to this many pages is replayed at every size, if that is affordable. */
  private static final int FEW_PAGES = 128;

  /** References replayed, over all policies and sizes: a second or two. */
  private static final long WORK = 300_000_000;

  /** The same for a sample, whose program has already kept the user waiting. */
  private static final long WORK_ON_SAMPLE = 50_000_000;

  /** Each memory has a table of all pages; this many entries in all. */
  private static final long TABLE_ENTRIES = 16_000_000;

  private CurveSizes() {}

  /** Rising sizes for this many policies, with {@code frames} among them. */
  public static List<Integer> choose(Locality locality, Extent extent, int policies, int frames) {
    int pages = Math.max(1, locality.total().pages());
    long references = Math.max(1, extent.references());
    long work = locality.sample() == null ? WORK : WORK_ON_SAMPLE;
    long affordable = Math.min(work / references, TABLE_ENTRIES / pages) / Math.max(1, policies);
    int wanted = (int) Math.min(pages <= FEW_PAGES ? FEW_PAGES + 1 : MOST, affordable);
    NavigableSet<Integer> sizes = new TreeSet<>(FrameCounts.suiting(pages));
    sizes.add(frames);
    if (wanted >= 8) {
      sizes.add(pages);
      // Policies differ most at the edges of LRU's steep drops.
      for (ReuseDistances.Point point : locality.reuse().lruCurve(wanted / 2)) {
        sizes.add(point.frames());
      }
    }
    for (int size = inWidestGap(sizes, pages);
        size > 0 && sizes.size() < wanted;
        size = inWidestGap(sizes, pages)) {
      sizes.add(size);
    }
    return List.copyOf(sizes);
  }

  /**
   * The middle, on a logarithmic scale, of the widest gap up to {@code pages}; 0 if none is left.
   */
  private static int inWidestGap(NavigableSet<Integer> sizes, int pages) {
    int best = 0;
    double widest = 0;
    int below = 1;
    for (int size : sizes.headSet(pages, true)) {
      double ratio = (double) size / below;
      if (size - below > 1 && ratio > widest) {
        widest = ratio;
        best = (int) Math.max(below + 1, Math.sqrt((double) below * size));
      }
      below = size;
    }
    return best;
  }
}
