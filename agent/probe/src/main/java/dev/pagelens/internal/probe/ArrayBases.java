package dev.pagelens.internal.probe;

import java.lang.reflect.Field;
import jdk.internal.misc.Unsafe;

/** Where the elements of real arrays start. */
final class ArrayBases {
  /** For elements of up to four bytes. */
  static final int NARROW = read("ARRAY_INT_BASE_OFFSET");

  /** For elements of eight bytes. */
  static final int WIDE = read("ARRAY_LONG_BASE_OFFSET");

  private ArrayBases() {}

  /** These constants are ints or longs, by the JDK's release, so no class file can name them. */
  private static int read(String constant) {
    try {
      Field field = Unsafe.class.getField(constant);
      Unsafe unsafe = Unsafe.getUnsafe();
      long offset = unsafe.staticFieldOffset(field);
      // Field.get would set up method handles, which takes longer than all the rest of this.
      return field.getType() == int.class
          ? unsafe.getInt(Unsafe.class, offset)
          : (int) unsafe.getLong(Unsafe.class, offset);
    } catch (NoSuchFieldException e) {
      throw JdkAssumptions.broken("Unsafe has a constant named ".concat(constant));
    }
  }
}
