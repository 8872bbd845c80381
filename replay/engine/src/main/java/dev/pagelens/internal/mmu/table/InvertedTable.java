package dev.pagelens.internal.mmu.table;

import dev.pagelens.internal.reference.LongIds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One table for the whole machine, with an entry for each frame that names its process and page.
 *
 * <p>A linear search reads entries from frame 0 up to the match, or all of them before a fault. A
 * hashed one reads an anchor, then the entries on its chain. Both are found through the chains
 * here, and the linear one is charged what it would have read.
 */
final class InvertedTable extends PageTable {
  /** The size of an anchor, and of the link in a hashed entry. */
  private static final int POINTER_BYTES = 4;

  private static final int END = -1;

  private final int frames;
  private final int buckets;

  // By frame.
  private long[] entryIn = new long[0];
  private long[] numberIn = new long[0];
  private int[] processIn = new int[0];
  private int[] next = new int[0];

  private final LongIds usedBuckets = new LongIds();
  private int[] anchors = new int[0];

  /** By page: an inverted table cannot hold absent pages, so the operating system lists them. */
  private long[] absent = new long[0];

  /** The entries that the last search compared. */
  private int compared;

  InvertedTable(TableSpec spec, VirtualPages pages, int frames) {
    super(spec, pages);
    this.frames = frames;
    buckets = Integer.highestOneBit(2 * frames - 1);
  }

  @Override
  public long walk(int page) {
    int frame = search(page);
    if (spec.kind() == TableKind.HASHED) {
      accesses += 1 + compared;
    } else {
      accesses += frame == END ? frames : frame + 1;
    }
    return frame == END ? PageTableEntry.NONE : entryIn[frame];
  }

  @Override
  public long get(int page) {
    int frame = search(page);
    return frame != END
        ? entryIn[frame]
        : page < absent.length ? absent[page] : PageTableEntry.NONE;
  }

  @Override
  public void set(int page, long entry) {
    int frame = search(page);
    if (PageTableEntry.has(entry, PageTableEntry.PRESENT)) {
      if (frame == END) {
        link(page, PageTableEntry.place(entry));
      }
      entryIn[PageTableEntry.place(entry)] = entry;
      return;
    }
    if (frame != END) {
      unlink(page, frame);
    }
    if (page >= absent.length) {
      absent = Arrays.copyOf(absent, 2 * page + 64);
    }
    absent[page] = entry;
  }

  @Override
  public List<Integer> chain(int page) {
    List<Integer> chain = new ArrayList<>();
    int anchor = chainOf(page);
    for (int frame = anchors[anchor]; frame != END; frame = next[frame]) {
      chain.add(frame);
    }
    return chain;
  }

  private int search(int page) {
    compared = 0;
    int chain = chainOf(page);
    for (int frame = anchors[chain]; frame != END; frame = next[frame]) {
      compared++;
      if (numberIn[frame] == pages.number(page) && processIn[frame] == pages.process(page)) {
        return frame;
      }
    }
    return END;
  }

  private int chainOf(int page) {
    long hash = (pages.number(page) * 31 + pages.process(page)) * 0x9E3779B97F4A7C15L;
    int chain = usedBuckets.idOf(((hash >>> 32) * buckets) >>> 32);
    if (chain == anchors.length) {
      anchors = Arrays.copyOf(anchors, 2 * chain + 64);
      Arrays.fill(anchors, chain, anchors.length, END);
    }
    return chain;
  }

  private void link(int page, int frame) {
    if (frame >= next.length) {
      int capacity = 2 * frame + 64;
      entryIn = Arrays.copyOf(entryIn, capacity);
      numberIn = Arrays.copyOf(numberIn, capacity);
      processIn = Arrays.copyOf(processIn, capacity);
      next = Arrays.copyOf(next, capacity);
    }
    int chain = chainOf(page);
    numberIn[frame] = pages.number(page);
    processIn[frame] = pages.process(page);
    next[frame] = anchors[chain];
    anchors[chain] = frame;
  }

  private void unlink(int page, int frame) {
    int chain = chainOf(page);
    if (anchors[chain] == frame) {
      anchors[chain] = next[frame];
      return;
    }
    int before = anchors[chain];
    while (next[before] != frame) {
      before = next[before];
    }
    next[before] = next[frame];
  }

  @Override
  public BigInteger bytes() {
    long pointers = spec.kind() == TableKind.HASHED ? (long) frames + buckets : 0;
    return BigInteger.valueOf((long) frames * spec.entryBytes() + pointers * POINTER_BYTES);
  }
}
