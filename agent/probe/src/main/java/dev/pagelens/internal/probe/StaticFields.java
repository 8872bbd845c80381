package dev.pagelens.internal.probe;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * Finds static fields where {@code Unsafe} refuses to, as from JDK 26. It asks the JVM to resolve a
 * {@code MemberName}, as method handles do. Given the field's type as text, that loads no class.
 */
final class StaticFields {
  private static final Unsafe U = Unsafe.getUnsafe();

  /** JVMS 5.4.3.5. */
  private static final byte REF_GET_STATIC = 2;

  /** A static field whose value is known. */
  private static final long MARK = 0x0FED_CBA9_8765_4321L;

  /** Whether {@code Unsafe} finds them, which takes no memory and so leaves no gap in the heap. */
  static final boolean FOUND_BY_NAME = FieldFinder.declares(StaticFields.class, "MARK");

  private static @Nullable Constructor<?> newMember;
  private static @Nullable Method resolveMember;
  private static @Nullable Method offsetOfMember;
  private static long typeOffset;
  private static long classOffset;

  static {
    try {
      long offset = FOUND_BY_NAME ? U.objectFieldOffset(StaticFields.class, "MARK") : link();
      if (U.getLong(StaticFields.class, offset) != MARK) {
        throw JdkAssumptions.broken("a static field lies in the Class object that declares it");
      }
    } catch (ReflectiveOperationException e) {
      throw JdkAssumptions.broken("MemberName can resolve a static field: ".concat(e.toString()));
    }
  }

  private StaticFields() {}

  /** Returns the offset of {@link #MARK}. */
  private static long link() throws ReflectiveOperationException {
    Class<?> member = Class.forName("java.lang.invoke.MemberName");
    Class<?> natives = Class.forName("java.lang.invoke.MethodHandleNatives");
    newMember = member.getConstructor(Class.class, String.class, Class.class, byte.class);
    newMember.setAccessible(true);
    resolveMember =
        natives.getDeclaredMethod("resolve", member, Class.class, int.class, boolean.class);
    resolveMember.setAccessible(true);
    offsetOfMember = natives.getDeclaredMethod("staticFieldOffset", member);
    offsetOfMember.setAccessible(true);
    typeOffset = JdkAssumptions.offsetOf(member, "type");
    classOffset = JdkAssumptions.offsetOf(member, "clazz");
    return offset(resolve(declarer(resolve(StaticFields.class, "MARK", "J")), "MARK", "J"));
  }

  /** The field that an instruction means by this class, name and descriptor. */
  static Object resolve(Class<?> named, String field, String descriptor)
      throws ReflectiveOperationException {
    try {
      Object member =
          Objects.requireNonNull(newMember).newInstance(named, field, int.class, REF_GET_STATIC);
      U.putReference(member, typeOffset, descriptor);
      return Objects.requireNonNull(resolveMember).invoke(null, member, null, -1, false);
    } catch (InvocationTargetException e) {
      throw unlessFull(e);
    }
  }

  static Class<?> declarer(Object member) {
    return (Class<?>) U.getReference(member, classOffset);
  }

  static long offset(Object member) throws ReflectiveOperationException {
    try {
      return (Long) Objects.requireNonNull(offsetOfMember).invoke(null, member);
    } catch (InvocationTargetException e) {
      throw unlessFull(e);
    }
  }

  /** A full stack or heap is no reason to give the field up. */
  private static InvocationTargetException unlessFull(InvocationTargetException e) {
    if (e.getCause() instanceof VirtualMachineError full) {
      throw full;
    }
    return e;
  }
}
