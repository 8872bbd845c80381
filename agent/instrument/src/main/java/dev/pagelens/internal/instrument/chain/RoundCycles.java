package dev.pagelens.internal.instrument.chain;

import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.Instruction;
import dev.pagelens.internal.probe.Instructions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The cycles of arithmetic that lead from a value in one round of a loop to the same value in the
 * next, as in {@code hash = 31 * hash + x}. No processor makes a round in less. Other arithmetic
 * overlaps with later rounds, and where a branch can avoid some, the shorter way counts.
 */
public final class RoundCycles {
  /** For a line that lies in no loop of its method. */
  private static final int NO_LOOP = -1;

  /** The lines of a loop, and its cycles. */
  private record Round(BitSet lines, int cycles) {}

  /** The loops of one method, inner ones first. */
  private final List<Round> rounds = new ArrayList<>();

  RoundCycles() {}

  /** Of the nearest loop around the event with this word, which may be in a caller; or else 0. */
  public static int of(long word) {
    Instruction access = Instructions.get(EventWord.instruction(word));
    return of((MethodCode) access.method.code(), access.line, CallingLine.leadingTo(word));
  }

  static int of(MethodCode method, int line, List<CallingLine> callers) {
    int cycles = method.chains().rounds.at(line);
    for (int i = 0; cycles == NO_LOOP && i < callers.size(); i++) {
      cycles = callers.get(i).method().chains().rounds.at(callers.get(i).line());
    }
    return Math.max(0, cycles);
  }

  /** Times a method's loops, for as long as this much work allows. */
  void time(MethodValues values, long mostWork) {
    long work = 0;
    for (MethodValues.Loop loop : values.loops) {
      int cycles = 0;
      int start = values.afterOuterHeads(loop);
      work += (long) loop.carried().size() * loop.end();
      for (int i = 0; i < loop.carried().size() && work < mostWork; i++) {
        cycles =
            Math.max(cycles, values.graph.quickestReturn(loop.carried().get(i), start, loop.end()));
      }
      rounds.add(new Round(values.linesOf(loop), cycles));
    }
  }

  /** Of the innermost loop with code on this line, or {@link #NO_LOOP}. */
  private int at(int line) {
    for (Round round : rounds) {
      if (line > 0 && round.lines.get(line)) {
        return round.cycles;
      }
    }
    return NO_LOOP;
  }
}
