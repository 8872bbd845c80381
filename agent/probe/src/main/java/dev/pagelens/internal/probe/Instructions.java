package dev.pagelens.internal.probe;

import java.lang.ref.WeakReference;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** Numbers the instrumented instructions, and finds their fields when they first run. */
public final class Instructions {
  private static final Unsafe U = Unsafe.getUnsafe();

  private static volatile Instruction[] table = new Instruction[1 << 10];
  private static int count = 1;

  private Instructions() {}

  /** Gives an instruction the next index. */
  public static synchronized int add(Instruction instruction) {
    if (count > EventWord.MOST_INSTRUCTIONS) {
      throw new IllegalStateException("the program has more than two million accesses and calls");
    }
    if (count == table.length) {
      Instruction[] larger = new Instruction[count * 2];
      System.arraycopy(table, 0, larger, 0, count);
      table = larger;
    }
    table[count] = instruction;
    return count++;
  }

  /** The instruction with this index, of either sign. */
  @ForceInline
  public static Instruction get(int index) {
    return table[index < 0 ? -index : index];
  }

  /**
   * Finds the field of an instruction that has just run. Reflection would load the classes of all
   * the fields beside it, which the program could notice.
   *
   * @param start the object's class, or the class that a static access names
   */
  @DontInline
  static int resolve(Instruction instruction, Class<?> start, boolean isStatic, Recorder recorder) {
    int caller = recorder.caller;
    recorder.caller = 0;
    try {
      Class<?> named = start;
      while (named != null && !named.getName().equals(instruction.owner)) {
        named = named.getSuperclass();
      }
      // A hidden class, or a thread that resolved this instruction meanwhile, can defeat the name.
      Class<?> declarer = declarer(named == null ? start : named, instruction.field, isStatic);
      if (declarer == null) {
        throw new InternalError(instruction.field);
      }
      if (isStatic && declarer != start) {
        instruction.declarer = new WeakReference<>(declarer);
      }
      int offset = offset(declarer, instruction.field, isStatic);
      instruction.owner = declarer.getName();
      instruction.offset = offset;
      return offset;
    } finally {
      recorder.caller = caller;
    }
  }

  private static int offset(Class<?> declarer, String field, boolean isStatic) {
    ModelHeap model = HeapLayout.MODEL;
    if (model == null) {
      return (int) U.objectFieldOffset(declarer, field);
    }
    return isStatic
        ? (int) model.addressOfStatic(declarer, field)
        : model.offsetOf(declarer, field);
  }

  /** Searches in the JVM's order (JVMS 5.4.3.2): the class, its interfaces, its superclass. */
  private static @Nullable Class<?> declarer(Class<?> start, String field, boolean isStatic) {
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      if (declares(type, field)) {
        return type;
      }
      if (isStatic) {
        for (Class<?> implemented : type.getInterfaces()) {
          Class<?> found = declarer(implemented, field, true);
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  private static boolean declares(Class<?> type, String field) {
    try {
      return U.objectFieldOffset(type, field) > 0;
    } catch (InternalError absent) {
      return false;
    }
  }
}
