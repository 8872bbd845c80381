package dev.pagelens.internal.instrument.sample;

import dev.pagelens.internal.instrument.sample.PhaseWindows.Window;
import dev.pagelens.internal.trace.RunTotals;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which accesses the trace keeps, so that it never costs more than the budget.
 *
 * <p>The run's length is not known in advance, so everything is kept until the budget is full. Then
 * the phases with the most accesses lose half of their windows, those in the trace and those to
 * come alike. So whenever the run ends, each phase's windows are spread evenly over all of it.
 */
public final class Sampler {
  /** The windows in a budget. A prime keeps them out of step with loops of round lengths. */
  private static final int WINDOWS = 13;

  /** The longest pieces in a budget. */
  private static final int PIECES = 2048;

  /** A window starts with a piece this many times shorter, so that it can be cut very short. */
  private static final int FIRST_PIECE = 256;

  private final long budget;
  private final SampledTrace trace;
  private final Pieces pieces = new Pieces();

  // No collections here: they have probes, so this code would be compiled anew at each folding.
  private PhaseWindows[] phases = {};
  private @Nullable PhaseWindows[] byNumber = new PhaseWindows[16];

  /** The most that one phase's windows may cost. */
  private long share;

  /** The cost of all the accesses ever written. */
  private long position;

  /** The position at which the budget is full. */
  private long fullAt;

  private long newestWindow;
  private long openUntil = Long.MAX_VALUE;
  private long pieceStart;
  private long pieceEnd;
  private long pieceAccesses;
  private long lastGap;
  private long accesses;
  private boolean whole = true;
  private boolean keeping = true;

  /** Starts with an empty trace. */
  public Sampler(Budget limits, SampledTrace trace) {
    budget = Math.min(limits.sample(), Long.MAX_VALUE / 4);
    this.trace = trace;
    share = budget;
    fullAt = Math.min(limits.whole(), Long.MAX_VALUE / 4);
  }

  /** The most that one access is charged, so that a huge one leaves most of a window for others. */
  public static long mostCharge(long budget) {
    return budget / WINDOWS / 4;
  }

  /** What the budget is charged for an access of so many bytes. */
  public long charge(long bytes) {
    return RunTotals.charge(bytes, mostCharge(budget));
  }

  /**
   * Decides on the next access, which is in this phase and has this charge.
   *
   * @return for how much cost the decision holds, at least 1; {@link #keeping} says what it is
   */
  public long decide(int number, long charge) throws IOException {
    PhaseWindows phase = phase(number);
    if (position + charge > fullAt && (position < openUntil || phase.clock >= phase.due)) {
      thin();
    }
    if (phase.clock >= phase.due) {
      endPiece();
      phase.open(position);
      newestWindow = position;
      planPiece();
    } else if (position >= pieceEnd && pieceAccesses > 0) {
      endPiece();
      planPiece();
    }
    if (keeping && position >= openUntil) {
      gap();
    }
    keeping = position < openUntil;
    long untilDue = phase.due - phase.clock;
    return keeping ? Math.min(untilDue, Math.min(pieceEnd, fullAt) - position) : untilDue;
  }

  /** Whether the accesses that were decided on last are to be written. */
  public boolean keeping() {
    return keeping;
  }

  /** Takes note of accesses that were written or passed over, as decided. */
  public void advance(int number, long count, long cost) {
    PhaseWindows phase = count(number, count, cost);
    if (keeping && count > 0) {
      phase.wrote(position, position + cost);
      position += cost;
      pieceAccesses += count;
    }
  }

  /** Takes note of accesses in the run. */
  PhaseWindows count(int number, long count, long cost) {
    PhaseWindows phase = phase(number);
    phase.accesses += count;
    phase.clock += cost;
    accesses += count;
    return phase;
  }

  /** A number that grows with each access that is written. */
  public long position() {
    return position;
  }

  /** Says that a thread, whose last access was written at this position, has left some out. */
  public void resumed(long lastWritten) throws IOException {
    if (lastWritten > lastGap) {
      gap();
    }
  }

  /** Marks that accesses were left out here. */
  void gap() throws IOException {
    trace.gap();
    lastGap = position;
  }

  /** Whether any access has been left out. */
  public boolean isSample() {
    return !whole;
  }

  /** The accesses of the run so far, kept or not. */
  public long accesses() {
    return accesses;
  }

  /** What each phase has done so far, given the name for a phase's number. */
  public RunTotals totals(IntFunction<String> names) {
    Map<String, Long> counts = new LinkedHashMap<>();
    Map<String, Long> charges = new LinkedHashMap<>();
    for (PhaseWindows phase : phases) {
      if (phase.accesses > 0) {
        counts.put(names.apply(phase.number), phase.accesses);
        charges.put(names.apply(phase.number), Math.max(phase.accesses, phase.clock));
      }
    }
    return new RunTotals(counts, charges);
  }

  /** Takes out what is left of windows that have been given up. */
  public void finish() throws IOException {
    if (!whole) {
      endPiece();
      keepOnly(wanted());
    }
  }

  PhaseWindows[] phases() {
    return phases;
  }

  private PhaseWindows phase(int number) {
    PhaseWindows known = number < byNumber.length ? byNumber[number] : null;
    return known != null ? known : addPhase(number);
  }

  private PhaseWindows addPhase(int number) {
    if (number >= byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, 2 * number);
    }
    PhaseWindows phase = new PhaseWindows(number, budget / WINDOWS);
    PhaseWindows[] more = Arrays.copyOf(phases, phases.length + 1);
    more[phases.length] = phase;
    phases = more;
    byNumber[number] = phase;
    return phase;
  }

  private void endPiece() throws IOException {
    if (pieceAccesses > 0) {
      trace.endPiece();
      pieces.add(pieceStart, position - pieceStart, pieceAccesses);
      pieceStart = position;
      pieceAccesses = 0;
    }
  }

  /** Finds out how long windows stay open, and where the next piece ends. */
  private void planPiece() {
    if (!whole) {
      long until = 0;
      for (PhaseWindows phase : phases) {
        if (phase.closesAt() >= position) {
          phase.fit(share);
          until = Math.max(until, phase.closesAt());
        }
      }
      openUntil = until;
    }
    long longest = budget / PIECES;
    long length = Math.min(longest, Math.max(longest / FIRST_PIECE, position - newestWindow));
    pieceEnd = Math.min(openUntil, position + Math.max(1, length));
  }

  /** Lowers the phases' share until a quarter of the budget is free. */
  private void thin() throws IOException {
    endPiece();
    BitSet kept = wanted();
    while (pieces.costOf(kept) > budget - budget / 4) {
      long largest = 0;
      for (PhaseWindows phase : phases) {
        largest = Math.max(largest, phase.size());
      }
      share = largest - Math.max(1, largest / 16);
      kept = wanted();
    }
    keepOnly(kept);
    whole = false;
    planPiece();
  }

  /** The pieces in the windows that the phases can afford. */
  private BitSet wanted() {
    BitSet wanted = new BitSet();
    for (PhaseWindows phase : phases) {
      phase.fit(share);
      for (Window window : phase.windows) {
        pieces.select(window.start, phase.endOf(window), wanted);
      }
    }
    return wanted;
  }

  private void keepOnly(BitSet kept) throws IOException {
    if (kept.cardinality() < pieces.count()) {
      trace.thin(pieces.accesses(), kept);
      fullAt = position + budget - pieces.costOf(kept);
      pieces.keepOnly(kept);
    }
  }
}
