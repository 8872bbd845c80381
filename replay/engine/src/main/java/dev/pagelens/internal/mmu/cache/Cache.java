package dev.pagelens.internal.mmu.cache;

import dev.pagelens.internal.policy.LruOrder;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.SiteCounter;
import java.util.Arrays;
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
  private final int entries;
  private final CacheLineIds ids = new CacheLineIds();
  private final AssociativeSets sets;
  private final boolean[] dirty;

  /** The lines of the fully associative cache. */
  private final LruOrder fullyAssociative = new LruOrder(0);

  /**
   * By id: the slot of a line that both caches are known to hold, above a bit for a dirty one; or
   * -1.
   */
  private int[] plainSlot = new int[0];

  private final LineKeys stretch;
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
    entries = spec.geometry().entries();
    endless = new SeenLines(lineBits);
    stretch = new LineKeys(lineShift, lineBits, pageSize);
  }

  /** Goes down the levels in a loop; the JIT takes seconds to compile them inside each other. */
  @Override
  int access(CacheRequest request, long offset, boolean write) {
    MemoryLevel level = this;
    boolean writes = write;
    while (level instanceof Cache cache) {
      boolean hit = cache.lookUp(request, offset, writes);
      if (writes && cache.spec.writeThrough()) {
        return cache.writeThrough(request, offset, hit);
      }
      if (hit) {
        return cache.spec.level();
      }
      // A cache that allocates fetches the line with a read, and keeps the write to itself.
      writes &= !cache.spec.allocates();
      level = cache.next;
    }
    return level.access(request, offset, writes);
  }

  private int writeThrough(CacheRequest request, long offset, boolean hit) {
    if (!hit && !spec.allocates()) {
      return next.access(request, offset, true);
    }
    int servedBy = hit ? spec.level() : next.access(request, offset, false);
    next.access(request, offset, true);
    return servedBy;
  }

  /** This level's part of an access; true for a hit. */
  private boolean lookUp(CacheRequest request, long offset, boolean write) {
    long key = keyOf(request.page, offset);
    int id = ids.find(key);
    int slot = id < 0 ? AssociativeSets.ABSENT : sets.find(id);
    boolean hit = slot >= 0;
    boolean allocates = !write || spec.allocates();
    if (hit) {
      hits += weight;
      sets.touch(slot);
      tell(request, offset, null, false, false);
    } else {
      MissKind kind = countMiss(request, key, id);
      if (allocates) {
        id = id >= 0 ? id : newId(key, kind);
        slot = fill(request, offset, id, kind);
      } else {
        tell(request, offset, kind, false, false);
      }
    }
    if (id >= 0) {
      useFullyAssociative(id, allocates);
    }
    if (slot >= 0) {
      dirty[slot] |= write && !spec.writeThrough();
      plainSlot[id] = fullyAssociative.contains(id) ? slot << 1 | (dirty[slot] ? 1 : 0) : -1;
    }
    return hit;
  }

  /**
   * The commonest case of {@link #access}, for a run of references: hits on one line each that go
   * no farther. Returns the first reference that is not one, or that is not of this kind.
   */
  int plainHits(ReferenceBatch batch, int from, int to, boolean fetches) {
    int first = stretch.prepare(batch, from, to, fetches);
    int hit = plainHits(stretch.keys, first, first + to - from) - first;
    hits += (long) hit * weight;
    return from + hit;
  }

  private int plainHits(long[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      int id = ids.findQuickly(keys[i] >> 1);
      int plain = id < 0 ? -1 : plainSlot[id];
      if (plain < 0 || (keys[i] & ~plain & 1) != 0) {
        return i;
      }
      sets.touch(plain >> 1);
      fullyAssociative.use(id);
    }
    return to;
  }

  private MissKind countMiss(CacheRequest request, long key, int knownId) {
    MissKind kind =
        knownId >= 0
            ? MissKind.CONFLICT
            : endless.contains(key) ? MissKind.CAPACITY : MissKind.COMPULSORY;
    (kind == MissKind.CONFLICT ? conflict : kind == MissKind.CAPACITY ? capacity : compulsory)
        .add(request.site, weight);
    return kind;
  }

  /** Places a line in its set, and returns its slot. */
  private int fill(CacheRequest request, long offset, int id, MissKind kind) {
    int slot = sets.place(id, lineNumber(request, offset));
    int victim = sets.evicted();
    tell(request, offset, kind, victim >= 0, dirty[slot]);
    if (victim >= 0) {
      evictions += weight;
      clean(slot, ids.key(victim));
      forgetIfUnheld(victim);
    }
    return slot;
  }

  private void clean(int slot, long key) {
    if (dirty[slot]) {
      dirty[slot] = false;
      writebacks += weight;
      next.writeBack((int) (key >>> lineBits), (key & ((1L << lineBits) - 1)) << lineShift);
    }
  }

  private int newId(long key, MissKind kind) {
    if (kind == MissKind.COMPULSORY) {
      endless.add(key);
    }
    int id = ids.add(key);
    if (id >= plainSlot.length) {
      plainSlot = Arrays.copyOf(plainSlot, id + id / 4 + 16);
      fullyAssociative.grow(plainSlot.length);
    }
    plainSlot[id] = -1;
    return id;
  }

  private void useFullyAssociative(int id, boolean allocate) {
    if (fullyAssociative.contains(id)) {
      fullyAssociative.use(id);
    } else if (allocate) {
      fullyAssociative.add(id);
      if (fullyAssociative.size() > entries) {
        int oldest = fullyAssociative.oldest();
        fullyAssociative.remove(oldest);
        forgetIfUnheld(oldest);
      }
    }
  }

  /** One of the two caches has just lost the line. */
  private void forgetIfUnheld(int id) {
    plainSlot[id] = -1;
    if (sets.find(id) < 0 && !fullyAssociative.contains(id)) {
      ids.remove(id);
    }
  }

  /** A write-back is no look-up: it stays in a copy that is here, and otherwise passes on. */
  @Override
  void writeBack(int page, long offset) {
    MemoryLevel level = this;
    while (level instanceof Cache cache) {
      int slot = cache.slotOf(page, offset);
      if (slot >= 0 && !cache.spec.writeThrough()) {
        cache.dirty[slot] = true;
        return;
      }
      level = cache.next;
    }
    level.writeBack(page, offset);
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
      flushes += weight;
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
    fullyAssociative.remove(id);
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
