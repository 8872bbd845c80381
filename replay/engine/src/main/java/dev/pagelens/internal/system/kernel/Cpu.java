package dev.pagelens.internal.system.kernel;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.cache.Tlb;
import dev.pagelens.internal.mmu.cache.TlbSpec;
import dev.pagelens.internal.system.config.TimingConfig;
import dev.pagelens.internal.system.result.ProcessCounter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one processor: it keeps the time and the TLB. */
final class Cpu {
  /** About 146 years, which leaves room to add any duration without overflow. */
  private static final long END_OF_TIME = 1L << 62;

  private final TimingConfig timing;
  private final @Nullable Tlb tlb;
  private final double lookupNanos;
  private int tlbIds;

  /** What is left over of look-ups that take a fraction of a nanosecond. */
  private double fraction;

  long now;
  long overhead;
  long contextSwitches;

  /** The time of all programs' own work so far. */
  long worked;

  @Nullable RunObserver observer;

  Cpu(TimingConfig timing, List<TlbSpec> levels) {
    this.timing = timing;
    tlb = levels.isEmpty() ? null : new Tlb(levels);
    lookupNanos = levels.isEmpty() ? 0 : levels.get(0).nanos();
  }

  boolean hasTlb() {
    return tlb != null;
  }

  /** Does a program's own work. */
  void work(ProcessControlBlock process, long nanos) {
    advance(nanos, true);
    worked += nanos;
    process.counts.add(ProcessCounter.CPU_NANOS, nanos);
  }

  /** Does the kernel's work. */
  void kernel(long nanos) {
    advance(nanos, false);
    overhead += nanos;
  }

  /** Does the kernel's work while its tables are half changed, so that nobody may look at them. */
  void kernelWithinChange(long nanos) {
    now += nanos;
    overhead += nanos;
  }

  private void advance(long nanos, boolean working) {
    if (observer != null && nanos > 0) {
      observer.timePasses(now, now + nanos, working);
    }
    now += nanos;
  }

  void idleUntil(long time) {
    advance(Math.max(0, time - now), false);
  }

  void checkTime() {
    checkTime(now);
  }

  static void checkTime(long now) {
    if (now > END_OF_TIME) {
      throw new BadInputException(
          "the run lasts over a century of simulated time; give shorter times");
    }
  }

  /** The references that start before this time, and at least one. */
  long referencesUntil(long time) {
    return timing.referencesIn(time - now);
  }

  /** Spends the time of references that need no TLB. */
  void execute(ProcessControlBlock process, int references) {
    work(process, references * timing.reference());
  }

  /** Spends the time of one reference. A TLB miss costs another, to read the page table. */
  void execute(PageMapping entry) {
    if (tlb != null) {
      translate(tlb, entry);
    }
    work(entry.process, timing.reference());
  }

  private void translate(Tlb buffer, PageMapping entry) {
    if (entry.tlbId < 0) {
      entry.tlbId = tlbIds++;
    }
    fraction += lookupNanos;
    kernel((long) fraction);
    fraction %= 1;
    long number = entry.region.number(entry.index);
    if (buffer.lookup(entry.tlbId, number) != Tlb.MISS) {
      entry.process.counts.add(ProcessCounter.TLB_HITS);
      return;
    }
    entry.process.counts.add(ProcessCounter.TLB_MISSES);
    kernel(timing.reference());
    if (entry.present) {
      buffer.insert(entry.tlbId, number, entry.page.frame);
    }
  }

  /** Drops an entry from the TLB. */
  void invalidate(PageMapping entry) {
    if (tlb != null && entry.tlbId >= 0) {
      tlb.invalidate(entry.tlbId);
    }
  }

  void contextSwitch() {
    contextSwitches++;
    kernel(timing.contextSwitch());
    if (tlb != null) {
      tlb.contextSwitch();
    }
  }
}
