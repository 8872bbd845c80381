package dev.pagelens.internal.instrument.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;

/**
 * Follows a constructor's operand stack for as long as {@code this} is not constructed, when the
 * verifier lets no probe have it. Writes to its fields are kept until then.
 *
 * <p>Old class files have no stack map frames, and the JVM drops those of its own classes, so the
 * state at each jump is also carried to the jump's target.
 */
final class ConstructorPrologue extends AnalyzerAdapter {
  private record State(List<Object> locals, List<Object> stack) {}

  /** The instructions that wrote to fields of {@code this}, one for each field. */
  final Map<String, Integer> earlyWrites = new LinkedHashMap<>();

  private final MethodEntryExitProbes bracket;
  private final FrameLocals framed;
  private final Map<Label, State> targets = new HashMap<>();

  ConstructorPrologue(MethodContext code, MethodEntryExitProbes bracket) {
    super(Opcodes.ASM9, code.type.name, code.access, "<init>", code.descriptor, bracket);
    this.bracket = bracket;
    framed = new FrameLocals(code);
  }

  /** Whether the operand below so many slots is {@code this}, not yet constructed. */
  boolean isRawThis(int slotsAbove) {
    return stack != null
        && Opcodes.UNINITIALIZED_THIS.equals(stack.get(stack.size() - 1 - slotsAbove));
  }

  /** Says that {@code this(...)} or {@code super(...)} has returned. */
  void constructed() {
    locals = null;
    stack = null;
    bracket.cover(true);
  }

  @Override
  public void visitFrame(int kind, int localCount, Object[] local, int count, Object[] operands) {
    framed.apply(kind, localCount, local);
    resume(slots(framed.own()), slots(Arrays.copyOf(operands, count)));
    bracket.visitFrame(kind, localCount, local, count, operands);
  }

  private static List<Object> slots(Object[] types) {
    List<Object> slots = new ArrayList<>();
    for (Object type : types) {
      slots.add(type);
      if (FrameLocals.isWide(type)) {
        slots.add(Opcodes.TOP);
      }
    }
    return slots;
  }

  private void resume(List<Object> newLocals, List<Object> newStack) {
    boolean raw =
        newLocals.contains(Opcodes.UNINITIALIZED_THIS)
            || newStack.contains(Opcodes.UNINITIALIZED_THIS);
    locals = raw ? newLocals : null;
    stack = raw ? newStack : null;
    bracket.cover(!raw);
  }

  @Override
  public void visitLabel(Label label) {
    super.visitLabel(label);
    State state = targets.get(label);
    if (state != null && locals == null) {
      resume(state.locals(), state.stack());
    }
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    boolean two = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE;
    carry(label, opcode == Opcodes.GOTO ? 0 : two ? 2 : 1);
    if (opcode == Opcodes.JSR && locals == null) {
      // The analyser refuses subroutines even where it is not following the stack.
      bracket.visitJumpInsn(opcode, label);
    } else {
      super.visitJumpInsn(opcode, label);
    }
  }

  @Override
  public void visitVarInsn(int opcode, int index) {
    if (opcode == Opcodes.RET) {
      bracket.visitVarInsn(opcode, index);
    } else {
      super.visitVarInsn(opcode, index);
    }
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    carryToAll(otherwise, labels);
    super.visitTableSwitchInsn(min, max, otherwise, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    carryToAll(otherwise, labels);
    super.visitLookupSwitchInsn(otherwise, keys, labels);
  }

  private void carryToAll(Label otherwise, Label[] labels) {
    carry(otherwise, 1);
    for (Label label : labels) {
      carry(label, 1);
    }
  }

  private void carry(Label target, int popped) {
    if (locals != null && stack.size() >= popped) {
      List<Object> left = new ArrayList<>(stack);
      for (int i = 0; i < popped; i++) {
        left.remove(left.size() - 1);
      }
      targets.put(target, new State(new ArrayList<>(locals), left));
    }
  }
}
