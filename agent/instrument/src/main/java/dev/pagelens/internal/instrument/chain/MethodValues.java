package dev.pagelens.internal.instrument.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A method's graph of values, and the values in it that matter for chains. */
final class MethodValues {
  /**
   * A read of a field of an object, or of an array's element.
   *
   * @param address the value that says where to read
   * @param followsLink whether it reads a field whose type is the field's own class
   */
  record Load(int address, int result, boolean followsLink) {}

  /**
   * A call. Its result is taken to be computed from all its arguments.
   *
   * @param arguments the values passed, the receiver first
   * @param ofCollection whether it calls an object of {@code java.util}
   */
  record Call(String name, int line, List<Integer> arguments, int result, boolean ofCollection) {}

  /**
   * The values from {@code start} up to {@code end} are computed in one loop.
   *
   * @param carried the locals and fields, as a round finds them
   */
  record Loop(int start, int end, List<Integer> carried) {}

  /** A line of the source, whose code makes the values from this one up to the next line's. */
  record Line(int number, int start) {}

  final ValueGraph graph = new ValueGraph();

  /** What the method returns. */
  final int returned = graph.newValue();

  /** The receiver first. */
  final List<Integer> parameters = new ArrayList<>();

  /** In the order of the code. */
  final List<Load> loads = new ArrayList<>();

  final List<Call> calls = new ArrayList<>();
  final List<Loop> loops = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();

  /** The values that are twice or half another, as the next place of a search is. */
  final List<Integer> halvings = new ArrayList<>();

  /** Where the innermost loop around a value starts, or -1 outside all loops. */
  int loopOf(int value) {
    int start = -1;
    for (Loop loop : loops) {
      if (loop.start <= value && value < loop.end) {
        start = Math.max(start, loop.start);
      }
    }
    return start;
  }

  /** The first value after those that the loops around this one carry. */
  int afterOuterHeads(Loop inner) {
    int first = 0;
    for (Loop outer : loops) {
      if (outer.start < inner.start && outer.end >= inner.end) {
        for (int value : outer.carried) {
          first = Math.max(first, value + 1);
        }
      }
    }
    return first;
  }

  /** The numbers of the lines that have code in a loop. */
  BitSet linesOf(Loop loop) {
    BitSet numbers = new BitSet();
    for (int i = 0; i < lines.size() && lines.get(i).start < loop.end; i++) {
      if (i + 1 == lines.size() || lines.get(i + 1).start > loop.start) {
        numbers.set(lines.get(i).number);
      }
    }
    return numbers;
  }

  /** Whether a jump forwards from one value's place to another's leaves the innermost loop. */
  boolean leavesLoop(int from, int to) {
    int start = loopOf(from);
    for (Loop loop : loops) {
      if (loop.start == start && to < loop.end) {
        return false;
      }
    }
    return start >= 0;
  }
}
