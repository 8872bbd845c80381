package dev.pagelens.internal.mmu.timing;

/**
 * Times the accesses that can make a run longer: misses of the first cache, and dependent loads.
 * Times are picoseconds.
 */
final class MissTimer {
  /** In place of a line: the latest load was a dependent one. */
  static final long CHAIN = -1;

  private final long hitLatency;
  private final boolean prefetches;
  private final MissPath path;
  private final InstructionWindow window;
  private final RecentMisses recent = new RecentMisses();

  private final Streams streams = new Streams();

  /** When the latest dependent load has its value. */
  private long chainReady;

  MissTimer(TimedMachine machine) {
    hitLatency = TimingModel.picos(machine.caches().get(0).nanos());
    prefetches = machine.core().longestStride() > 0;
    path = new MissPath(machine);
    window =
        new InstructionWindow(
            machine.core().window(), TimingModel.picos(machine.core().accessNanos()));
  }

  /**
   * Fetches the line of an access that missed, and counts the miss.
   *
   * @param prefetched whether the instruction's prefetcher saw it coming
   * @param lastLoad the line of the latest load before it, or {@link #CHAIN}
   */
  void miss(TimedSite site, long line, boolean prefetched, long lastLoad, long hitTime) {
    long issued = window.issue(hitTime);
    // The processor fetches a neighbour with each line, which is wasted unless it is used.
    long neighbour =
        prefetches ? Math.max(recent.arrivalOf(line - 1), recent.arrivalOf(line + 1)) : -1;
    int lines = prefetches && neighbour < 0 ? 2 : 1;
    boolean early = prefetched || neighbour >= 0 || streams.cover(line);
    long start = early ? issued : Math.max(issued, addressKnown(site, lastLoad));
    long fetched = path.fetch(line, issued, start, early, lines);
    long arrival = prefetched ? fetched : Math.max(neighbour, fetched);
    if (neighbour >= 0 && recent.find(line - 2) != RecentMisses.ABSENT) {
      streams.reach(line);
    }
    recent.add(line, arrival, path.latency);
    site.latest.miss(path.servedBy, early, path.walked);
    site.latest.waitTime += window.finish(hitTime, arrival);
  }

  private long addressKnown(TimedSite site, long lastLoad) {
    if (site.dependent) {
      return chainReady;
    }
    return !site.field ? 0 : lastLoad == CHAIN ? chainReady : recent.arrivalOf(lastLoad);
  }

  /**
   * Adds a dependent load to the chain. If its line is under way, the chain pays for the whole
   * fetch, also where {@code p.value} missed just before {@code p = p.next}.
   */
  void link(TimedSite site, long line, long hitTime) {
    int slot = recent.find(line);
    if (slot == RecentMisses.ABSENT || recent.unpaid[slot] == 0) {
      chainReady += hitLatency;
      return;
    }
    boolean underWay = recent.arrival[slot] > window.issue(hitTime);
    chainReady =
        underWay
            ? Math.max(recent.arrival[slot], chainReady + recent.unpaid[slot])
            : chainReady + hitLatency;
    recent.unpaid[slot] = 0;
    if (underWay) {
      site.latest.waitTime += window.finish(hitTime, chainReady);
    }
  }

  /** Starts a new chain from a load of this line. It need not wait for the old chain. */
  void startChain(long line) {
    chainReady = recent.arrivalOf(line);
  }
}
