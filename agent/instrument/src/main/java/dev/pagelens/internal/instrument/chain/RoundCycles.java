package dev.pagelens.internal.instrument.chain;

import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.Instruction;
import dev.pagelens.internal.probe.Instructions;
import java.util.List;

/**
 * The cycles of arithmetic that lead from a value in one round of a loop to the same value in the
 * next, as in {@code hash = 31 * hash + x}. No processor makes a round in less. Other arithmetic
 * overlaps with later rounds, and where a branch can avoid some, the shorter way counts.
 */
public final class RoundCycles {
  /** For a line that lies in no loop of its method. */
  static final int NO_LOOP = -1;

  private RoundCycles() {}

  /** Of the nearest loop around the event with this word, which may be in a caller; or else 0. */
  public static int of(long word) {
    Instruction access = Instructions.get(EventWord.instruction(word));
    return of((MethodCode) access.method.code(), access.line, CallingLine.leadingTo(word));
  }

  static int of(MethodCode method, int line, List<CallingLine> callers) {
    int cycles = method.chains().roundCyclesAt(line);
    for (int i = 0; cycles == NO_LOOP && i < callers.size(); i++) {
      cycles = callers.get(i).method().chains().roundCyclesAt(callers.get(i).line());
    }
    return Math.max(0, cycles);
  }
}
