package dev.pagelens.internal.probe;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;

/** Numbers the classes of the objects that are allocated and the arrays that are accessed. */
public final class ProbedTypes {
  static final ProbedType UNKNOWN = new ProbedType("java.lang.Object", 0, null);

  private static final ProbedType[] BUCKETS = new ProbedType[1 << 10];
  private static String[] names = {UNKNOWN.name()};
  private static int count = 1;

  static final int BOOLEANS = add(boolean[].class.getName()).index();

  static {
    // Meeting these first in the program would put our objects between its own.
    Class<?>[] common = {
      byte[].class,
      char[].class,
      short[].class,
      int[].class,
      long[].class,
      float[].class,
      double[].class,
      Object[].class,
      String[].class,
      int[][].class,
      double[][].class
    };
    for (Class<?> type : common) {
      add(type.getName());
    }
  }

  private ProbedTypes() {}

  /** The name of the type with this index, as {@link Class#getName} gives it. */
  public static synchronized String name(int index) {
    return names[index];
  }

  /** An object's type. The JVM interns class names, so that one comparison usually settles it. */
  @ForceInline
  @SuppressWarnings({"ReferenceEquality", "StringEquality"})
  static ProbedType of(Object object, Recorder recorder, int index) {
    Instruction instruction = Instructions.get(index);
    ProbedType last = instruction.lastMet;
    String name = object.getClass().getName();
    return last.name() == name ? last : find(name, recorder, instruction);
  }

  @DontInline
  private static ProbedType find(String name, Recorder recorder, Instruction instruction) {
    int caller = recorder.caller;
    recorder.caller = 0;
    try {
      ProbedType type = BUCKETS[bucket(name)];
      while (type != null && !type.name().equals(name)) {
        type = type.next();
      }
      instruction.lastMet = type = type == null ? add(name) : type;
      return type;
    } finally {
      recorder.caller = caller;
    }
  }

  /** Two threads may add one name twice, which does no harm. */
  private static synchronized ProbedType add(String name) {
    int index = count < EventWord.MOST_TYPES ? count : UNKNOWN.index();
    if (index == names.length) {
      String[] larger = new String[Math.max(256, count * 2)];
      System.arraycopy(names, 0, larger, 0, count);
      names = larger;
    }
    int bucket = bucket(name);
    ProbedType type = new ProbedType(name, index, BUCKETS[bucket]);
    if (index == count) {
      names[count++] = name;
    }
    BUCKETS[bucket] = type;
    return type;
  }

  private static int bucket(String name) {
    return name.hashCode() & (BUCKETS.length - 1);
  }
}
