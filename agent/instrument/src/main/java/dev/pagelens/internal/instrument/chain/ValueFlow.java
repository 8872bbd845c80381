package dev.pagelens.internal.instrument.chain;

import dev.pagelens.internal.instrument.chain.MethodValues.Call;
import dev.pagelens.internal.instrument.chain.MethodValues.Load;
import dev.pagelens.internal.instrument.chain.MethodValues.Loop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Reads a method's code into {@link MethodValues}.
 *
 * <p>A static field, or a field of {@code this}, is a variable that outlives the call: whatever the
 * method stores there, it may read back. That finds an iterator's {@code next = next.next}. A call
 * of the method itself gives its arguments to the parameters. Exceptions are not followed.
 */
final class ValueFlow extends MethodVisitor {
  /**
   * A conditional jump forwards, which decides whether the code up to its target runs.
   *
   * @param choice the value by which that code is decided
   */
  private record Branch(int condition, int choice, Label target) {}

  private final MethodValues values;
  private final ValueGraph graph;
  private final ValueSlots slots;
  private final MethodCode method;
  private final Map<String, Integer> fields = new HashMap<>();
  private final Map<Label, Integer> passedLabels = new HashMap<>();
  private final List<Branch> openBranches = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private int line;

  // The latest values that are the constants 1 and 2.
  private int one = -1;
  private int two = -1;

  ValueFlow(MethodCode method, boolean isStatic, int locals, MethodValues values) {
    super(Opcodes.ASM9);
    this.method = method;
    this.values = values;
    graph = values.graph;
    slots = new ValueSlots(graph, locals);
    int local = 0;
    if (!isStatic) {
      values.parameters.add(slots.self);
      slots.setLocal(local++, slots.self);
    }
    for (Type type : Type.getArgumentTypes(method.descriptor)) {
      int parameter = graph.newValue();
      values.parameters.add(parameter);
      slots.setLocal(local, parameter);
      local += type.getSize();
    }
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.DCONST_1) {
      int value = decided(slots.constant);
      one = opcode == Opcodes.ICONST_1 ? value : one;
      two = opcode == Opcodes.ICONST_2 ? value : two;
      boolean isLong = opcode == Opcodes.LCONST_0 || opcode == Opcodes.LCONST_1;
      slots.push(value, isLong || opcode >= Opcodes.DCONST_0 ? 2 : 1);
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      slots.push(load(combine(2), false), StackEffects.size(opcode, Opcodes.IALOAD));
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      slots.pop(2 + StackEffects.size(opcode, Opcodes.IASTORE));
    } else if (opcode >= Opcodes.DUP && opcode <= Opcodes.SWAP) {
      slots.shuffle(opcode);
    } else if (StackEffects.isArithmetic(opcode)) {
      arithmetic(opcode);
    } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN) {
      graph.computedFrom(values.returned, slots.pop(1));
      slots.endFlow();
    } else if (opcode == Opcodes.RETURN || opcode == Opcodes.ATHROW) {
      slots.endFlow();
    } else if (opcode != Opcodes.NOP && opcode != Opcodes.ARRAYLENGTH) {
      slots.pop(opcode == Opcodes.POP2 ? 2 : 1);
    }
  }

  private void arithmetic(int opcode) {
    int right = slots.pop(1);
    int left = slots.pop(0);
    slots.push(right, 1);
    int result = combine(StackEffects.takes(opcode));
    graph.takes(result, StackEffects.cycles(opcode));
    boolean shifts = opcode >= Opcodes.ISHL && opcode <= Opcodes.LUSHR;
    boolean scales = opcode == Opcodes.IMUL || opcode == Opcodes.IDIV;
    if ((shifts && right == one) || (scales && (left == two || right == two))) {
      values.halvings.add(result);
    }
    slots.push(result, StackEffects.gives(opcode));
  }

  /** A new value, computed from this many slots that it takes off the stack. */
  private int combine(int size) {
    int value = graph.newValue();
    for (int i = 0; i < size; i++) {
      graph.computedFrom(value, slots.pop(1));
    }
    return value;
  }

  /** A copy of a value, which also depends on the branch that leads here. */
  private int decided(int original) {
    int value = graph.newValue();
    graph.computedFrom(value, original);
    if (!openBranches.isEmpty()) {
      graph.decidedBy(value, openBranches.get(openBranches.size() - 1).choice);
    }
    return value;
  }

  private int load(int address, boolean followsLink) {
    int result = graph.newValue();
    graph.computedFrom(result, address);
    values.loads.add(new Load(address, result, followsLink));
    return result;
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    int size = Type.getType(descriptor).getSize();
    boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
    if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
      int stored = slots.pop(size);
      if (isStatic || slots.pop(1) == slots.self) {
        graph.computedFrom(variable(owner, name), stored);
      }
    } else if (isStatic) {
      slots.push(variable(owner, name), size);
    } else {
      int object = slots.pop(1);
      slots.push(load(object, descriptor.equals("L" + owner + ";")), 1);
      int value = combine(1);
      if (object == slots.self) {
        graph.computedFrom(value, variable(owner, name));
      }
      slots.push(value, size);
    }
  }

  private int variable(String owner, String field) {
    String name = owner + "." + field;
    Integer value = fields.get(name);
    if (value == null) {
      value = graph.newValue();
      fields.put(name, value);
    }
    return value;
  }

  @Override
  public void visitVarInsn(int opcode, int index) {
    if (opcode == Opcodes.RET) {
      slots.endFlow();
    } else if (opcode >= Opcodes.ISTORE) {
      slots.setLocal(index, slots.pop(StackEffects.size(opcode, Opcodes.ISTORE)));
    } else {
      int value = opcode == Opcodes.ILOAD ? decided(slots.local(index)) : slots.local(index);
      slots.push(value, StackEffects.size(opcode, Opcodes.ILOAD));
    }
  }

  @Override
  public void visitIincInsn(int index, int increment) {
    slots.setLocal(index, decided(slots.local(index)));
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    slots.pop(opcode == Opcodes.NEWARRAY ? 1 : 0);
    slots.push(slots.constant, 1);
  }

  @Override
  public void visitLdcInsn(Object value) {
    boolean wide =
        value instanceof Long
            || value instanceof Double
            || (value instanceof ConstantDynamic dynamic && dynamic.getSize() == 2);
    slots.push(slots.constant, wide ? 2 : 1);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.NEW || opcode == Opcodes.ANEWARRAY) {
      slots.pop(opcode == Opcodes.NEW ? 0 : 1);
      slots.push(slots.constant, 1);
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    slots.pop(dimensions);
    slots.push(slots.constant, 1);
  }

  @Override
  public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
    int first = opcode == Opcodes.INVOKESTATIC ? 0 : 1;
    Type[] types = Type.getArgumentTypes(type);
    Integer[] arguments = new Integer[first + types.length];
    int result = graph.newValue();
    boolean recursive =
        arguments.length == values.parameters.size()
            && method.isCalledBy(opcode, owner, name, type);
    for (int i = arguments.length - 1; i >= 0; i--) {
      arguments[i] = slots.pop(i < first ? 1 : types[i - first].getSize());
      graph.computedFrom(result, arguments[i]);
      if (recursive) {
        graph.computedFrom(values.parameters.get(i), arguments[i]);
      }
    }
    boolean ofCollection = first == 1 && owner.startsWith("java/util/");
    values.calls.add(new Call(name, line, List.of(arguments), result, ofCollection));
    slots.push(result, Type.getReturnType(type).getSize());
  }

  @Override
  public void visitInvokeDynamicInsn(String name, String type, Handle maker, Object... constants) {
    // The upper bits count the arguments and a receiver, and the lower two the result.
    int sizes = Type.getArgumentsAndReturnSizes(type);
    slots.pop((sizes >> 2) - 1);
    slots.push(slots.constant, sizes & 3);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (opcode != Opcodes.GOTO && opcode != Opcodes.JSR) {
      boolean compares = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE;
      int condition = combine(compares ? 2 : 1);
      if (!passedLabels.containsKey(target)) {
        Branch branch = new Branch(condition, decided(slots.constant), target);
        openBranches.add(branch);
        branches.add(branch);
      }
    }
    jumpTo(target);
    if (opcode == Opcodes.GOTO) {
      slots.endFlow();
    }
  }

  private void jumpTo(Label target) {
    slots.flowTo(target);
    Integer start = passedLabels.get(target);
    if (start != null) {
      List<Integer> carried = new ArrayList<>(fields.values());
      for (int value : slots.valuesAt(target)) {
        carried.add(value);
      }
      values.loops.add(new Loop(start, graph.size(), carried));
    }
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
    switchTo(otherwise, cases);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
    switchTo(otherwise, cases);
  }

  private void switchTo(Label otherwise, Label[] cases) {
    slots.pop(1);
    jumpTo(otherwise);
    for (Label target : cases) {
      jumpTo(target);
    }
    slots.endFlow();
  }

  @Override
  public void visitLabel(Label label) {
    passedLabels.put(label, graph.size());
    for (int i = openBranches.size() - 1; i >= 0; i--) {
      if (openBranches.get(i).target == label) {
        openBranches.remove(i);
      }
    }
    slots.arriveAt(label);
  }

  @Override
  public void visitLineNumber(int number, Label start) {
    line = number;
    values.lines.add(new MethodValues.Line(number, passedLabels.getOrDefault(start, graph.size())));
  }

  /** A branch that ends a loop chooses nothing: the processor guesses that the loop goes on. */
  @Override
  public void visitEnd() {
    for (Branch branch : branches) {
      int target = passedLabels.getOrDefault(branch.target, graph.size());
      if (!values.leavesLoop(branch.choice, target)) {
        graph.computedFrom(branch.choice, branch.condition);
      }
    }
  }
}
