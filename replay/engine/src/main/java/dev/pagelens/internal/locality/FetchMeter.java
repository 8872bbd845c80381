package dev.pagelens.internal.locality;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.reference.BatchConsumer;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Replays one memory, and charges each fault, and the use of its page, to a site and a thread. */
final class FetchMeter implements BatchConsumer {
  private final Memory memory;
  private final long pageSize;
  private final SiteCounts sites;
  private final SiteCounts threads;

  /** Null for an input of pages, and from the first access of unknown size. */
  private @Nullable TouchedBytes touched;

  // Who fetched the page in each frame.
  private final int[] siteOf;
  private final int[] threadOf;

  private final long[] fetchesByTenth = new long[10];
  private long usedBytes;
  private int pagesSeen;

  /**
   * The memory never fills more than {@code frames}; a {@code pageSize} of 0 means page numbers.
   */
  FetchMeter(Memory memory, int frames, long pageSize, SiteCounts sites, SiteCounts threads) {
    this.memory = memory;
    this.pageSize = pageSize;
    this.sites = sites;
    this.threads = threads;
    touched = pageSize == 0 ? null : new TouchedBytes(pageSize, frames);
    siteOf = new int[touched == null ? 0 : frames];
    threadOf = new int[siteOf.length];
  }

  @Override
  public void accept(ReferenceBatch batch) {
    sites.expectFaults();
    threads.expectFaults();
    for (int from = 0; from < batch.count; from += LocalityPass.STRETCH) {
      replay(batch, from, Math.min(batch.count, from + LocalityPass.STRETCH));
    }
    if (batch.mark == Mark.TICK) {
      memory.policy().tick();
    }
  }

  private void replay(ReferenceBatch batch, int from, int to) {
    boolean future = batch.nextUse.length > 0;
    boolean masked = Long.bitCount(pageSize) == 1;
    for (int i = from; i < to; i++) {
      int page = batch.page(i);
      boolean fault = memory.reference(page, batch.writes(i), future ? batch.nextUse[i] : 0);
      int frame = memory.frameOf(page);
      if (fault) {
        charge(page, frame, batch.site[i], batch.thread[i]);
      }
      if (touched != null) {
        long address = batch.address[i];
        if (batch.size[i] == 0) {
          touched = null;
        } else {
          long offset =
              masked ? address & (pageSize - 1) : Long.remainderUnsigned(address, pageSize);
          touched.touch(frame, offset, batch.size[i]);
        }
      }
    }
  }

  private void charge(int page, int frame, int site, int thread) {
    // Ids follow first use, so a new page has the next one.
    boolean cold = page == pagesSeen;
    pagesSeen += cold ? 1 : 0;
    sites.addFault(site, cold);
    threads.addFault(thread, cold);
    if (touched != null) {
      settle(touched, frame);
      siteOf[frame] = site;
      threadOf[frame] = thread;
    }
  }

  /** Closes the account of the page that the frame held, if any. */
  private void settle(TouchedBytes marks, int frame) {
    long used = marks.take(frame);
    if (used > 0) {
      usedBytes += used;
      sites.addUse(siteOf[frame], used);
      threads.addUse(threadOf[frame], used);
      fetchesByTenth[(int) Math.min(9, (10.0 * used - 0.5) / pageSize)]++;
    }
  }

  /** Settles the pages that are still resident; null if page use is unknown. */
  @Nullable PageUse finish() {
    if (touched == null || memory.faults() == 0) {
      usedBytes = 0;
      sites.forgetUse();
      threads.forgetUse();
      return null;
    }
    for (int frame = 0; frame < siteOf.length; frame++) {
      settle(touched, frame);
    }
    double share = (double) usedBytes / memory.faults() / pageSize;
    return new PageUse(share, Arrays.stream(fetchesByTenth).boxed().toList(), touched.grain());
  }

  long usedBytes() {
    return usedBytes;
  }
}
