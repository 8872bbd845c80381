package dev.pagelens.internal.instrument.sample;

import dev.pagelens.internal.probe.Gate;
import dev.pagelens.internal.probe.Journal;
import dev.pagelens.internal.probe.Recorders;
import dev.pagelens.internal.probe.SkippedCounts;
import java.io.IOException;

/**
 * Spares the program the work of recording what the {@link Sampler} would only pass over. It closes
 * the gate for a long gap, watches the threads' counts, and opens it when a window is due.
 */
public final class GateKeeper {
  /** The accesses between two attempts to close. It is more than the journal holds. */
  private static final long ATTEMPT = 1 << 19;

  /** A gap of fewer accesses could be over before the counts are next read. */
  private static final long SHORTEST_GAP = 4_000_000;

  /** Folding saves about a nanosecond an access. This many pay for compiling twice more. */
  private static final long WORTH_FOLDING = 100_000_000;

  /** And this many more for each site, since a larger program takes longer to compile. */
  private static final long WORTH_FOLDING_A_SITE = 1_000_000;

  private final Sampler sampler;
  private boolean closed;
  private long accessesAtEstimate;

  /** Starts with the gate open. */
  public GateKeeper(Sampler sampler) {
    this.sampler = sampler;
  }

  /** Whether the program is in a gap, so that {@link #update} has to be called often. */
  public boolean isClosed() {
    return closed;
  }

  /** Looks at the run so far, which has accessed memory from so many sites. */
  public void update(int sites) {
    if (closed) {
      watch(WORTH_FOLDING + sites * WORTH_FOLDING_A_SITE);
    } else if (sampler.accesses() - accessesAtEstimate >= ATTEMPT
        && accessesToNextWindow() > SHORTEST_GAP
        && !sampler.keeping()) {
      Gate.close();
      closed = Gate.isClosed();
    }
  }

  private void watch(long worthFolding) {
    Journal.gather();
    boolean stillClosed = Gate.isClosed();
    collect();
    double ahead = accessesToNextWindow();
    if (!stillClosed || ahead <= 0 || sampler.keeping()) {
      Gate.open();
      collect();
      closed = false;
    } else if (ahead > worthFolding && ahead < Double.POSITIVE_INFINITY) {
      Gate.fold();
    }
  }

  /** Counts what the threads left out at the very end. */
  public void finish() throws IOException {
    if (collect() && closed) {
      sampler.gap();
    }
  }

  private boolean collect() {
    SkippedCounts counts = Recorders.takeSkipped();
    for (int phase = 0; phase < counts.phases(); phase++) {
      long accesses = counts.accesses(phase);
      if (accesses != 0 || counts.surcharge(phase) != 0) {
        sampler.count(phase, accesses, accesses + counts.surcharge(phase));
      }
    }
    return counts.phases() > 0;
  }

  /** Supposes that each phase goes on as it has since the last estimate. */
  private double accessesToNextWindow() {
    double least = Double.POSITIVE_INFINITY;
    long accesses = sampler.accesses() - accessesAtEstimate;
    for (PhaseWindows phase : sampler.phases()) {
      long progress = phase.clock - phase.clockAtEstimate;
      if (progress > 0) {
        least = Math.min(least, (double) (phase.due - phase.clock) / progress * accesses);
        if (phase.clock >= phase.due) {
          Gate.await(phase.number);
        }
      }
      phase.clockAtEstimate = phase.clock;
    }
    accessesAtEstimate = sampler.accesses();
    return least;
  }
}
