package dev.pagelens.internal.instrument.rewrite;

import java.util.Arrays;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The method's own locals as of the latest stack map frame. Frames mostly state only a difference
 * from the one before (JVMS 4.7.4). A long or double is one entry and takes two slots.
 */
final class FrameLocals {
  private final Object[] types;
  private int count;

  /** Starts with the frame that the method's descriptor implies. */
  FrameLocals(MethodContext code) {
    types = new Object[code.recorderLocal];
    if ((code.access & Opcodes.ACC_STATIC) == 0) {
      boolean constructor = code.method.name().equals("<init>");
      types[count++] = constructor ? Opcodes.UNINITIALIZED_THIS : code.type.name;
    }
    for (Type parameter : Type.getArgumentTypes(code.descriptor)) {
      types[count++] =
          switch (parameter.getSort()) {
            case Type.OBJECT, Type.ARRAY -> parameter.getInternalName();
            case Type.LONG -> Opcodes.LONG;
            case Type.DOUBLE -> Opcodes.DOUBLE;
            case Type.FLOAT -> Opcodes.FLOAT;
            default -> Opcodes.INTEGER;
          };
    }
  }

  /** Applies a frame as ASM reports it. */
  void apply(int kind, int changed, Object[] local) {
    if (kind == Opcodes.F_FULL) {
      count = 0;
    }
    if (kind == Opcodes.F_CHOP) {
      count -= changed;
    } else if (kind == Opcodes.F_FULL || kind == Opcodes.F_APPEND) {
      System.arraycopy(local, 0, types, count, changed);
      count += changed;
    }
  }

  Object[] own() {
    return Arrays.copyOf(types, count);
  }

  /** These locals, then unused ones up to the method's limit, then some more. */
  Object[] followedBy(Object[] more) {
    int unused = types.length - count;
    for (int i = 0; i < count; i++) {
      unused -= isWide(types[i]) ? 1 : 0;
    }
    Object[] all = new Object[count + unused + more.length];
    System.arraycopy(types, 0, all, 0, count);
    Arrays.fill(all, count, count + unused, Opcodes.TOP);
    System.arraycopy(more, 0, all, count + unused, more.length);
    return all;
  }

  static boolean isWide(Object type) {
    return Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type);
  }
}
