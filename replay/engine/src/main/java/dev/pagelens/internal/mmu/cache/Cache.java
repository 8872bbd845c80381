package dev.pagelens.internal.mmu.cache;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One cache. The low bits of a line's address, virtual or physical, choose its set.
 *
 * <p>A line is known by its page and its place in that page. That serves as the tag of a physical
 * cache too, since a page's lines are flushed when it leaves its frame.
 *
 * <p>To tell the kinds of {@link MissKind} apart, two imaginary caches see the same accesses: an
 * endless one, and a fully associative one of the same size.
 */
final class Cache extends MemoryLevel {
  private final CacheSpec spec;
  private final MemoryLevel next;
  private final int lineShift;
  private final int lineBits;
  private final CacheLineIds ids = new CacheLineIds();
  private final AssociativeSets sets;
  private final boolean[] dirty;
  private final AssociativeSets fullyAssociative;
  private final SeenLines endless;
  private final LongConsumer flushLine = this::flushLine;
  private @Nullable Consumer<CacheLookup> listener;

  private long hits;
  private final SiteCounter compulsory = new SiteCounter();
  private final SiteCounter capacity = new SiteCounter();
  private final SiteCounter conflict = new SiteCounter();
  private long evictions;
  private long writebacks;
  private long flushes;

  Cache(CacheSpec spec, long pageSize, MemoryLevel next) {
    this.spec = spec;
    this.next = next;
    lineShift = Integer.numberOfTrailingZeros(spec.lineBytes());
    lineBits = Math.max(6, Long.SIZE - Long.numberOfLeadingZeros((pageSize >>> lineShift) - 1));
    sets = new AssociativeSets(spec.geometry());
    dirty = new boolean[sets.slots()];
    fullyAssociative = new AssociativeSets(new CacheGeometry(1, spec.geometry().entries(), "lru"));
    endless = new SeenLines(lineBits);
  }

  @Override
  int access(CacheRequest request, long offset, boolean write) {
    long key = keyOf(request.page, offset);
    int id = ids.find(key);
    int slot = id < 0 ? AssociativeSets.ABSENT : sets.find(id);
    if (slot < 0) {
      return miss(request, offset, write, key, id);
    }
    hits++;
    sets.touch(slot);
    useFullyAssociative(id, !write || spec.allocates());
    if (listener != null) {
      tell(request, offset, null, false, false);
    }
    if (write) {
      write(request, offset, slot);
    }
    return spec.level();
  }

  /** The commonest case of {@link #access}, small enough to be compiled into the caller's loop. */
  boolean plainHit(int page, long offset, long size, boolean write) {
    int id = ids.find(keyOf(page, offset));
    if (id < 0 || (offset & (spec.lineBytes() - 1)) + size > spec.lineBytes()) {
      return false;
    }
    int slot = sets.find(id);
    int imagined = fullyAssociative.find(id);
    if ((slot | imagined) < 0 || (write && !dirty[slot])) {
      return false;
    }
    hits++;
    sets.touch(slot);
    fullyAssociative.touch(imagined);
    return true;
  }

  private int miss(CacheRequest request, long offset, boolean write, long key, int knownId) {
    MissKind kind =
        knownId >= 0
            ? MissKind.CONFLICT
            : endless.contains(key) ? MissKind.CAPACITY : MissKind.COMPULSORY;
    (kind == MissKind.CONFLICT ? conflict : kind == MissKind.CAPACITY ? capacity : compulsory)
        .count(request.site);
    if (write && !spec.allocates()) {
      if (knownId >= 0) {
        useFullyAssociative(knownId, false);
      }
      tell(request, offset, kind, false, false);
      return next.access(request, offset, true);
    }
    if (kind == MissKind.COMPULSORY) {
      endless.add(key);
    }
    int id = knownId >= 0 ? knownId : ids.add(key);
    int slot = sets.place(id, lineNumber(request, offset));
    int victim = sets.evicted();
    tell(request, offset, kind, victim >= 0, dirty[slot]);
    if (victim >= 0) {
      evictions++;
      clean(slot, ids.key(victim));
      forgetIfUnheld(victim);
    }
    useFullyAssociative(id, true);
    int servedBy = next.access(request, offset, false);
    if (write) {
      write(request, offset, slot);
    }
    return servedBy;
  }

  private void write(CacheRequest request, long offset, int slot) {
    if (spec.writeThrough()) {
      next.access(request, offset, true);
    } else {
      dirty[slot] = true;
    }
  }

  private void clean(int slot, long key) {
    if (dirty[slot]) {
      dirty[slot] = false;
      writebacks++;
      next.writeBack((int) (key >>> lineBits), (key & ((1L << lineBits) - 1)) << lineShift);
    }
  }

  private void useFullyAssociative(int id, boolean allocate) {
    int slot = fullyAssociative.find(id);
    if (slot >= 0) {
      fullyAssociative.touch(slot);
    } else if (allocate) {
      fullyAssociative.place(id, 0);
      if (fullyAssociative.evicted() >= 0) {
        forgetIfUnheld(fullyAssociative.evicted());
      }
    }
  }

  private void forgetIfUnheld(int id) {
    if (sets.find(id) < 0 && fullyAssociative.find(id) < 0) {
      ids.remove(id);
    }
  }

  /** A write-back is no look-up: it stays in a copy that is here, and otherwise passes on. */
  @Override
  void writeBack(int page, long offset) {
    int slot = slotOf(page, offset);
    if (slot >= 0 && !spec.writeThrough()) {
      dirty[slot] = true;
    } else {
      next.writeBack(page, offset);
    }
  }

  @Override
  boolean servesBeforeMmu(int page, long offset, boolean write) {
    if (!spec.virtual()) {
      return false;
    }
    boolean held = slotOf(page, offset) >= 0;
    boolean passesWrite = write && (spec.writeThrough() || (!held && !spec.allocates()));
    return (held && !passesWrite) || next.servesBeforeMmu(page, offset, passesWrite);
  }

  void flushPage(int page) {
    endless.removePage(page, flushLine);
  }

  /** Without address-space ids, the next process would hit this one's virtual lines. */
  void contextSwitch() {
    if (spec.virtual() && !spec.tagged()) {
      flushes++;
      endless.removeAll(flushLine);
    }
  }

  private void flushLine(long key) {
    int id = ids.find(key);
    if (id < 0) {
      return;
    }
    int slot = sets.find(id);
    if (slot >= 0) {
      clean(slot, key);
      sets.remove(slot);
    }
    if (fullyAssociative.find(id) >= 0) {
      fullyAssociative.remove(fullyAssociative.find(id));
    }
    ids.remove(id);
  }

  private int slotOf(int page, long offset) {
    int id = ids.find(keyOf(page, offset));
    return id < 0 ? AssociativeSets.ABSENT : sets.find(id);
  }

  private long keyOf(int page, long offset) {
    return (long) page << lineBits | offset >>> lineShift;
  }

  private long lineNumber(CacheRequest request, long offset) {
    return ((spec.virtual() ? request.virtualBase : request.physicalBase) + offset) >>> lineShift;
  }

  private void tell(
      CacheRequest request,
      long offset,
      @Nullable MissKind miss,
      boolean evicted,
      boolean wroteBack) {
    if (listener != null) {
      long line = lineNumber(request, offset);
      int count = spec.geometry().sets();
      listener.accept(
          new CacheLookup(
              spec,
              (int) line & (count - 1),
              Long.divideUnsigned(line, count),
              miss,
              evicted,
              wroteBack));
    }
  }

  void listen(Consumer<CacheLookup> newListener) {
    listener = newListener;
  }

  CacheSpec spec() {
    return spec;
  }

  MissCounts missesAt(int site) {
    return new MissCounts(compulsory.of(site), capacity.of(site), conflict.of(site));
  }

  CacheCounts counts() {
    MissCounts misses = new MissCounts(compulsory.total(), capacity.total(), conflict.total());
    return new CacheCounts(spec, hits, misses, evictions, writebacks, flushes);
  }
}
