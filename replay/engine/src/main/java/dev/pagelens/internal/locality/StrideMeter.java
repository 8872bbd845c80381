package dev.pagelens.internal.locality;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Follows each site from one address to the next.
 *
 * <p>A site may take countless different steps, so its usual stride is found by majority vote, in
 * constant room: a step that has the candidate's length adds a vote, any other takes one away, and
 * a candidate without votes is replaced.
 */
final class StrideMeter implements BatchConsumer {
  private final Catalog catalog;
  private Walker[] walkers = new Walker[0];

  private static final class Walker {
    int thread = -1;
    int page;
    long address;
    long steps;
    long toOtherPage;
    long candidate;

    /** Steps before the candidate was taken up. */
    long since;

    /** Steps of its length from then on. Its votes are these less the other steps since. */
    long matches;

    void step(int toPage, long length) {
      toOtherPage += toPage != page ? 1 : 0;
      if (length == candidate) {
        matches++;
      } else if (2 * matches == steps - since) {
        candidate = length;
        since = steps;
        matches = 1;
      }
      steps++;
    }
  }

  StrideMeter(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public void accept(ReferenceBatch batch) {
    int known = walkers.length;
    int sites = catalog.siteCount();
    if (sites > known) {
      walkers = Arrays.copyOf(walkers, sites);
      for (int site = known; site < sites; site++) {
        walkers[site] = new Walker();
      }
    }
    for (int from = 0; from < batch.count; from += LocalityAnalysis.STRETCH) {
      follow(batch, from, Math.min(batch.count, from + LocalityAnalysis.STRETCH));
    }
  }

  private void follow(ReferenceBatch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      Walker walker = walkers[batch.site[i]];
      int page = batch.page(i);
      if (walker.thread == batch.thread[i]) {
        walker.step(page, batch.address[i] - walker.address);
      } else {
        walker.thread = batch.thread[i];
      }
      walker.page = page;
      walker.address = batch.address[i];
    }
  }

  /** Null where steps say nothing of the code: a range is cut into one reference for each page. */
  @Nullable Strides of(int index) {
    Site site = catalog.site(index);
    boolean ranges = site.op() == Op.ALLOCATE || (site.size() == 0 && !site.target().isEmpty());
    if (ranges || index >= walkers.length || walkers[index].steps == 0) {
      return null;
    }
    Walker walker = walkers[index];
    return walker.matches > walker.steps / 2
        ? new Strides(walker.steps, walker.toOtherPage, walker.candidate, walker.matches)
        : new Strides(walker.steps, walker.toOtherPage, null, 0);
  }
}
