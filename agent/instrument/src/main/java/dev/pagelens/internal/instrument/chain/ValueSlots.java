package dev.pagelens.internal.instrument.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The value in each local and on the operand stack, during one pass over a method's code. A long or
 * double takes two slots, as in the JVM.
 *
 * <p>At a label, each slot gets a new value, computed from that slot on every way that leads there.
 * A jump backwards so closes a cycle in the graph, and no second pass is needed.
 */
final class ValueSlots {
  /** The value that has no sources. */
  final int constant;

  /** The value of {@code this}, which stays the same across labels. */
  final int self;

  private final ValueGraph graph;
  private final int locals;
  private final Map<Label, int[]> atLabel = new HashMap<>();

  /** The locals, then the stack. */
  private int[] slots;

  private int top;
  private boolean reachable = true;

  ValueSlots(ValueGraph graph, int locals) {
    this.graph = graph;
    this.locals = locals;
    constant = graph.newValue();
    self = graph.newValue();
    slots = new int[locals + 8];
    Arrays.fill(slots, constant);
    top = locals;
  }

  int local(int index) {
    return slots[index];
  }

  void setLocal(int index, int value) {
    slots[index] = value;
  }

  void push(int value, int size) {
    if (top + size > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (top + size));
    }
    for (int i = 0; i < size; i++) {
      slots[top++] = value;
    }
  }

  /** Takes one value of this size off the stack. Code that no jump has led to finds it empty. */
  int pop(int size) {
    int value = top == locals ? constant : slots[top - 1];
    top = Math.max(locals, top - size);
    return value;
  }

  /** Does one of the instructions from {@code DUP} to {@code SWAP}. */
  void shuffle(int opcode) {
    boolean swap = opcode == Opcodes.SWAP;
    int copied = swap ? 1 : (opcode - Opcodes.DUP) / 3 + 1;
    int skipped = swap ? 1 : (opcode - Opcodes.DUP) % 3;
    int[] taken = new int[skipped + copied];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = pop(1);
    }
    for (int i = skipped; i < taken.length; i++) {
      push(taken[i], 1);
    }
    for (int i = 0; i < (swap ? skipped : taken.length); i++) {
      push(taken[i], 1);
    }
  }

  /** Notes that the code can go from here to a label. */
  void flowTo(Label label) {
    int[] merged = valuesAt(label);
    for (int i = 0; i < Math.min(top, merged.length); i++) {
      if (slots[i] != constant && merged[i] != self) {
        graph.computedFrom(merged[i], slots[i]);
      }
    }
  }

  /** Notes that the next instruction does not follow this one. */
  void endFlow() {
    reachable = false;
    top = locals;
  }

  void arriveAt(Label label) {
    if (reachable) {
      flowTo(label);
    }
    int[] merged = valuesAt(label);
    slots = Arrays.copyOf(merged, merged.length + 8);
    top = merged.length;
    reachable = true;
  }

  /** The value of each slot just after a label. */
  int[] valuesAt(Label label) {
    int[] merged = atLabel.get(label);
    if (merged == null) {
      merged = new int[top];
      for (int i = 0; i < top; i++) {
        merged[i] = slots[i] == self && (i == 0 || i >= locals) ? self : graph.newValue();
      }
      atLabel.put(label, merged);
    }
    return merged;
  }
}
