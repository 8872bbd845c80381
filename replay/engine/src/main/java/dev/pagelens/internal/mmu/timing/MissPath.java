package dev.pagelens.internal.mmu.timing;

import java.util.Arrays;
import java.util.List;

/**
 * All that lies behind the first cache: the TLB, the other caches, the miss buffers and the buses.
 * It says when a missing line arrives. Times are picoseconds.
 */
final class MissPath {

  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** Blocks of this size lie in random sets of the outer caches. */
  private static final int BLOCK_BYTES = 4096;

  private final TagSets tlb;
  private final int linesPerPageBits;
  private final int linesPerBlockBits;
  private final long walkTime;

  /** From the second level on. */
  private final TagSets[] caches;

  /** By level from 0; the last is main memory's. */
  private final long[] latencies;

  // By level: the least time between two lines from there, and when the latest has arrived.
  private final long[] busTime;
  private final long[] busFree;

  /** By set of the first cache: when it can take another line. */
  private final long[] setFree;

  private final long conflictTime;

  private final Servers missBuffers;
  private final Servers walkers;

  // Of the latest miss.
  int servedBy;
  boolean walked;
  long latency;

  MissPath(TimedMachine machine) {
    int entries = machine.paging().tlbEntries();
    tlb = new TagSets(entries, TimedMachine.usualWays(entries), Long.SIZE);
    linesPerPageBits =
        Long.numberOfTrailingZeros(Math.max(1, machine.paging().pageSize() / machine.lineBytes()));
    linesPerBlockBits =
        Integer.numberOfTrailingZeros(Math.max(1, BLOCK_BYTES / machine.lineBytes()));
    walkTime = TimingModel.picos(machine.paging().walkNanos());

    List<TimedMachine.Level> levels = machine.caches();
    caches = new TagSets[levels.size() - 1];
    latencies = new long[levels.size() + 1];
    for (int i = 0; i < levels.size(); i++) {
      latencies[i] = TimingModel.picos(levels.get(i).nanos());
      if (i > 0) {
        caches[i - 1] =
            new TagSets(
                levels.get(i).bytes() / machine.lineBytes(),
                levels.get(i).ways(),
                linesPerBlockBits);
      }
    }
    latencies[levels.size()] = TimingModel.picos(machine.memory().nanos());
    // A cache streams as fast as its latency and the miss buffers allow, if its bus is that fast.
    // The bus of the second level carries a line in a cycle, and the third's in two.
    busTime = new long[latencies.length];
    long cycle = TimingModel.picos(machine.core().cycleNanos());
    Arrays.setAll(
        busTime, level -> Math.max(level * cycle, latencies[level] / machine.core().overlap()));
    busTime[levels.size()] =
        TimingModel.picos(machine.lineBytes() / machine.memory().gigabytesPerSecond());
    busFree = new long[busTime.length];
    TimedMachine.Level first = levels.get(0);
    setFree = new long[(int) (first.bytes() / machine.lineBytes() / first.ways())];
    conflictTime = TimingModel.picos(machine.core().conflictNanos());
    missBuffers = new Servers(machine.core().overlap());
    walkers = new Servers(machine.paging().walkers());
  }

  /**
   * Fetches a line, and returns when it arrives.
   *
   * @param issued when the processor reached the access
   * @param start when its address was known
   * @param prefetched whether it was asked for so early that only the bus or a walk can delay it
   * @param lines how many lines cross the bus for it
   */
  long fetch(long line, long issued, long start, boolean prefetched, int lines) {
    long page = line >>> linesPerPageBits;
    walked = !tlb.use(page, page);
    // The operating system scatters small pages over frames, and the caches hash a huge one's bits.
    long block = line >>> linesPerBlockBits;
    long place = line ^ ((block * SCATTER) >>> 40 << linesPerBlockBits);
    int level = 0;
    while (level < caches.length && !caches[level].use(line, place)) {
      level++;
    }
    servedBy = level + 1;

    long arrival;
    if (prefetched) {
      latency = latencies[0];
      arrival = walked ? walkers.serve(issued, issued, walkTime) - walkTime : issued;
    } else {
      latency = latencies[servedBy] + (walked ? walkTime : 0);
      long translated = walked ? walkers.serve(issued, start, walkTime) : start;
      arrival = missBuffers.serve(issued, translated, latencies[servedBy]);
    }
    busFree[servedBy] = Math.max(busFree[servedBy], issued) + lines * busTime[servedBy];
    arrival = Math.max(arrival, busFree[servedBy]);
    int set = (int) line & (setFree.length - 1);
    setFree[set] = Math.max(setFree[set], issued) + conflictTime;
    return Math.max(arrival, setFree[set]);
  }
}
