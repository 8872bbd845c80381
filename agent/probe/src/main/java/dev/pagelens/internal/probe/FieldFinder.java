package dev.pagelens.internal.probe;

import java.lang.ref.WeakReference;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * Finds the field of an instruction that has just run for the first time. Reflection would load the
 * classes of all the fields beside it, which the program could notice.
 */
public final class FieldFinder {
  /** The offset of a field that could not be found. Its accesses are not recorded. */
  static final int NOT_FOUND = -1;

  private static final Unsafe U = Unsafe.getUnsafe();

  private static volatile @Nullable String failure;

  private FieldFinder() {}

  /** A sentence on the first field that could not be found, or null. */
  public static @Nullable String failure() {
    return failure;
  }

  /**
   * Sets the instruction's offset and returns it.
   *
   * @param start the object's class, or the class that a static access names, if that is known
   */
  @DontInline
  static int find(
      Instruction instruction, @Nullable Class<?> start, boolean isStatic, Recorder recorder) {
    int caller = recorder.caller;
    recorder.caller = 0;
    try {
      instruction.offset = offset(instruction, start, isStatic);
    } catch (InternalError | LinkageError | RuntimeException | ReflectiveOperationException e) {
      if (failure == null) {
        StringBuilder text = new StringBuilder("accesses to ").append(instruction.owner);
        text.append('.').append(instruction.field).append(", and perhaps to other fields,");
        failure = text.append(" were not recorded because the agent failed: ").append(e).toString();
      }
      instruction.offset = NOT_FOUND;
    } finally {
      recorder.caller = caller;
    }
    return instruction.offset;
  }

  private static int offset(Instruction instruction, @Nullable Class<?> start, boolean isStatic)
      throws ReflectiveOperationException {
    Class<?> named = start == null ? loadNamed(instruction) : named(instruction, start);
    Object member =
        isStatic && !StaticFields.FOUND_BY_NAME
            ? StaticFields.resolve(named, instruction.field, instruction.type)
            : null;
    Class<?> declarer =
        member == null
            ? declarer(named, instruction.field, isStatic)
            : StaticFields.declarer(member);
    if (declarer == null) {
      throw new NoSuchFieldException(instruction.field);
    }
    if (isStatic && declarer != start) {
      instruction.declarer = new WeakReference<>(declarer);
    }
    instruction.owner = declarer.getName();
    ModelHeap model = HeapLayout.model();
    if (model != null) {
      return isStatic
          ? (int) model.addressOfStatic(declarer, instruction.field)
          : model.offsetOf(declarer, instruction.field);
    }
    return (int)
        (member == null
            ? U.objectFieldOffset(declarer, instruction.field)
            : StaticFields.offset(member));
  }

  /** The JVM has just asked the loader for this class, so it does not ask again. */
  private static Class<?> loadNamed(Instruction instruction) throws ClassNotFoundException {
    WeakReference<ClassLoader> loader = instruction.loader;
    return Class.forName(instruction.owner, false, loader == null ? null : loader.get());
  }

  private static Class<?> named(Instruction instruction, Class<?> start) {
    Class<?> named = start;
    while (named != null && !named.getName().equals(instruction.owner)) {
      named = named.getSuperclass();
    }
    // A hidden class, or a thread that found this field meanwhile, can defeat the name.
    return named == null ? start : named;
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

  static boolean declares(Class<?> type, String field) {
    try {
      return U.objectFieldOffset(type, field) > 0;
    } catch (InternalError absent) {
      return false;
    }
  }
}
