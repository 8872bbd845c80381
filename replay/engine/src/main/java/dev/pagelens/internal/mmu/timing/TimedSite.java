package dev.pagelens.internal.mmu.timing;

import dev.pagelens.internal.trace.ObjectColumns;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;

/** What the timing model knows and remembers of one site. */
final class TimedSite {
  /** Instruction fetches are left out. */
  final boolean fetch;

  /** Only a program's sites are instructions, whose order shows its branches. */
  final boolean ofProgram;

  final boolean reads;
  final boolean allocates;
  final boolean dependent;

  /** A field's object had to be found first, by an earlier load. */
  final boolean field;

  /** An array's length is read first, to check the index. */
  final boolean element;

  /** The class of the field, or of the array's elements. */
  final String type;

  /** The least time from one of its accesses to the next. */
  final long roundTime;

  /** It reads the head of a list from an array, as a hash table does. */
  boolean startsChain;

  final StridePrefetcher prefetcher;
  final StridePrefetcher lengthPrefetcher;
  final CostCounter total;

  /** The costs that are not in the total yet. All have one group and one weight. */
  final CostCounter latest;

  int group = ObjectColumns.NO_GROUP;

  long lastAddress = -1;
  long lastArray = -1;
  private long lastDistance;

  /** When its next round may start, on the clock of a run without misses. */
  long nextRound;

  TimedSite(Site site, TimedMachine machine) {
    fetch = site.op() == Op.FETCH;
    ofProgram = !fetch && !site.className().isEmpty();
    reads = site.op() == Op.READ;
    allocates = site.op() == Op.ALLOCATE;
    dependent = site.dependent() && reads;
    roundTime = Math.max(1, site.roundCycles()) * TimingModel.picos(machine.core().cycleNanos());
    String target = allocates ? "" : site.target();
    element = target.endsWith("[]");
    field = !element && target.contains(".");
    type =
        target.substring(0, element ? target.length() - 2 : Math.max(0, target.lastIndexOf('.')));
    prefetcher = new StridePrefetcher(machine.core().longestStride());
    lengthPrefetcher = new StridePrefetcher(machine.core().longestStride());
    total = new CostCounter(machine.caches().size());
    latest = new CostCounter(machine.caches().size());
  }

  /**
   * Whether its steps halve or double, as in a binary search or a heap. A comparison then chooses
   * each next place.
   */
  boolean searches(long address, long size) {
    long distance = Math.abs(address - lastAddress);
    long shorter = Math.min(distance, lastDistance);
    long longer = Math.max(distance, lastDistance);
    lastDistance = distance;
    return element && shorter != longer && Math.abs(longer - 2 * shorter) <= 2 * size;
  }
}
