package dev.pagelens.internal.instrument.rewrite;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Records one call to a bulk operation from its arguments and result.
 *
 * <p>A recipe is a list of steps, separated by semicolons. Each step is a probe's name and its
 * arguments: {@code a}, {@code b}, ... for the call's arguments, {@code t} for its receiver, {@code
 * r} for its result, or a number, where {@code *} is the largest.
 */
final class BulkOperation {
  private static final Type[] RECEIVER = {Type.getObjectType("java/lang/Object")};

  private final MethodContext code;
  private final String recipe;
  private final Type[] arguments;
  private final Type[] result;
  private int[] argumentLocals = {};
  private int[] receiverLocal = {};
  private int[] resultLocal = {};
  private int slots;

  BulkOperation(MethodContext code, String recipe, String descriptor) {
    this.code = code;
    this.recipe = recipe;
    arguments = Type.getArgumentTypes(descriptor);
    Type returned = Type.getReturnType(descriptor);
    result = returned.getSort() == Type.VOID ? new Type[0] : new Type[] {returned};
    slots = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - 1;
  }

  /** Copies the call's operands. The receiver stays where it is, for null-pointer messages. */
  void before(boolean hasReceiver) {
    argumentLocals = code.store(arguments, 0);
    if (hasReceiver) {
      code.out.visitInsn(Opcodes.DUP);
      receiverLocal = code.store(RECEIVER, slots++);
    }
    code.load(arguments, argumentLocals);
  }

  /** Runs the recipe. */
  void after() {
    if (result.length > 0) {
      code.out.visitInsn(result[0].getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
      resultLocal = code.store(result, slots);
    }
    for (String step : recipe.split(";", -1)) {
      String[] words = step.strip().split(" ", -1);
      code.extraStack = Math.max(code.extraStack, words.length + 1);
      StringBuilder descriptor = new StringBuilder("(");
      for (int i = 1; i < words.length; i++) {
        descriptor.append(load(words[i].charAt(0)) ? "Ljava/lang/Object;" : "I");
      }
      String owner = words[0].equals("allocated") ? MethodContext.PROBE : MethodContext.RANGES;
      code.probe(
          owner,
          words[0],
          descriptor.append(MethodContext.TAIL).toString(),
          code.access(false, 'L'));
    }
    code.clear(arguments, argumentLocals);
    code.clear(result, resultLocal);
    if (receiverLocal.length > 0) {
      code.clear(RECEIVER, receiverLocal);
    }
  }

  /** Pushes a probe's argument, and says whether it is a reference. */
  private boolean load(char word) {
    if (word < 'a') {
      code.push(word == '*' ? Integer.MAX_VALUE : word - '0');
      return false;
    }
    Type type = word == 't' ? RECEIVER[0] : word == 'r' ? result[0] : arguments[word - 'a'];
    int local =
        word == 't' ? receiverLocal[0] : word == 'r' ? resultLocal[0] : argumentLocals[word - 'a'];
    code.out.visitVarInsn(type.getOpcode(Opcodes.ILOAD), local);
    return type.getSort() >= Type.ARRAY;
  }
}
