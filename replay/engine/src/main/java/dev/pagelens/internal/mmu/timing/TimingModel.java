package dev.pagelens.internal.mmu.timing;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.ObjectColumns;

/**
 * Times accesses on one core of a modern processor. Give it batches in order, then ask for the
 * {@link #result}.
 *
 * <p>This class keeps the hit clock: the time of a run in which every access hits the first cache.
 * The {@link MissTimer} adds the waits. The core does not wait for a value until it must, so misses
 * overlap, and each is charged the time by which it finishes later than all before it.
 *
 * <p>Threads take turns on the one core, so the time is processor time. Inside, times are
 * picoseconds.
 */
public final class TimingModel {
  /** The largest access that one instruction makes. */
  private static final int WORD_BYTES = 8;

  /** A step of a search takes so many hits' time, since half its branches are guessed wrong. */
  private static final int SEARCH_STEP = 3;

  /** The cycles that a wrongly guessed branch costs. */
  private static final int WRONG_GUESS = 15;

  private final int lineBits;
  private final long accessTime;
  private final long cycle;
  private final long hitLatency;
  private final TagSets firstCache;
  private final MissTimer misses;

  private final BranchGuesser branches = new BranchGuesser();
  private final SiteCosts costs;

  private long hitClock;

  /** When the next dependent load may start, on the hit clock. */
  private long hitChainReady;

  /** The line of the latest load, which probably gave the object of the next field. */
  private long lastLoad = MissTimer.CHAIN;

  /** A machine with empty caches. The catalog may grow, but must cover each batch. */
  public TimingModel(TimedMachine machine, Catalog catalog) {
    costs = new SiteCosts(machine, catalog);
    TimedMachine.Level first = machine.caches().get(0);
    lineBits = Integer.numberOfTrailingZeros(machine.lineBytes());
    accessTime = picos(machine.core().accessNanos());
    cycle = picos(machine.core().cycleNanos());
    hitLatency = picos(first.nanos());
    firstCache = new TagSets(first.bytes() >> lineBits, first.ways(), Long.SIZE);
    misses = new MissTimer(machine);
  }

  static long picos(double nanos) {
    return Math.round(nanos * 1000);
  }

  /**
   * Makes the accesses of a batch with the columns {@code ACCESS} and {@code ORIGIN}, each counted
   * by this weight. If it has objects, costs are counted by data too.
   */
  public void accept(ReferenceBatch batch, int weight) {
    ObjectColumns objects = batch.objects;
    accept(
        batch.address, batch.size, batch.site, objects.group, objects.offset, batch.count, weight);
  }

  /**
   * Makes the first {@code count} accesses of these columns. Whether one reads or writes is taken
   * from its site.
   *
   * @param group indexes for {@link Catalog#group}, or an empty array
   * @param offset bytes from the object's start, where an array has its length; 0 if unknown, or an
   *     empty array
   */
  public void accept(
      long[] address,
      long[] size,
      int[] siteIndex,
      int[] group,
      long[] offset,
      int count,
      int weight) {
    TimedSite[] sites = costs.prepare(weight);
    for (int i = 0; i < count; i++) {
      TimedSite site = sites[siteIndex[i]];
      if (group.length > 0 && group[i] != site.group) {
        costs.settle(site);
        site.group = group[i];
      }
      long before = hitClock;
      if (site.ofProgram && branches.surprisedBy(siteIndex[i])) {
        hitClock += WRONG_GUESS * cycle;
      }
      long at = address[i];
      if (at == site.lastAddress && size[i] <= WORD_BYTES) {
        // The JIT keeps a value in a register if a loop uses it in every round.
        advance(site, 0);
      } else if (!site.fetch) {
        if (offset.length > 0 && at - offset[i] != site.lastArray && site.element) {
          readLength(site, at - offset[i], at);
        }
        access(site, at, size[i]);
      }
      site.latest.accesses++;
      site.latest.hitTime += hitClock - before;
    }
  }

  private void advance(TimedSite site, long time) {
    hitClock = Math.max(hitClock + time, site.nextRound);
    site.nextRound = hitClock + site.roundTime;
  }

  private void access(TimedSite site, long address, long size) {
    long line = address >>> lineBits;
    advance(site, accessTime);
    if (site.dependent) {
      hitClock = Math.max(hitClock, hitChainReady);
      hitChainReady = hitClock + (site.searches(address, size) ? SEARCH_STEP : 1) * hitLatency;
    }
    site.lastAddress = address;
    if (!firstCache.use(line, line)) {
      // The JVM prefetches the space for new objects itself.
      boolean prefetched = site.allocates || site.prefetcher.foresaw(address);
      misses.miss(site, line, prefetched, lastLoad, hitClock);
    }
    if (site.dependent) {
      misses.link(site, line, hitClock);
      lastLoad = MissTimer.CHAIN;
    } else if (site.reads) {
      lastLoad = line;
      if (site.startsChain) {
        misses.startChain(line);
      }
    }
    if (size > WORD_BYTES) {
      accessRest(site, address, size);
    }
  }

  /**
   * A trace does not hold this read, but a walk down a column makes it for every row. It is issued
   * together with the element's.
   */
  private void readLength(TimedSite site, long array, long element) {
    site.lastArray = array;
    long line = array >>> lineBits;
    if (line != element >>> lineBits && !firstCache.use(line, line)) {
      misses.miss(site, line, site.lengthPrefetcher.foresaw(array), lastLoad, hitClock);
    }
  }

  /** The further lines of an allocation or a copy, which stream. */
  private void accessRest(TimedSite site, long address, long size) {
    long line = address >>> lineBits;
    long more = ((address & ((1L << lineBits) - 1)) + size - 1) >>> lineBits;
    for (; more > 0; more--) {
      line++;
      hitClock += cycle;
      if (!firstCache.use(line, line)) {
        misses.miss(site, line, true, lastLoad, hitClock);
      }
    }
  }

  /** The costs so far. */
  public Timing result() {
    return costs.result();
  }
}
