package dev.pagelens.internal.instrument.chain;

import dev.pagelens.internal.probe.CallPaths;
import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.Instruction;
import dev.pagelens.internal.probe.Instructions;
import java.util.ArrayList;
import java.util.List;

/** A line of the program that makes a call. */
record CallingLine(MethodCode method, int line) {
  /** The program's calls that led to the event with this word, nearest first. */
  static List<CallingLine> leadingTo(long word) {
    List<CallingLine> callers = new ArrayList<>();
    if (EventWord.caller(word) != 0) {
      callers.add(of(EventWord.caller(word)));
    }
    for (int path = EventWord.callers(word); path != 0; path = CallPaths.outer(path)) {
      callers.add(of(CallPaths.nearest(path)));
    }
    return callers;
  }

  private static CallingLine of(int instruction) {
    Instruction call = Instructions.get(instruction);
    return new CallingLine((MethodCode) call.method.code(), call.line);
  }
}
