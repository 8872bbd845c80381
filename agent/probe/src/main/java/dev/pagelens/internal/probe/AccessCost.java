package dev.pagelens.internal.probe;

import java.lang.reflect.Array;
import jdk.internal.vm.annotation.ForceInline;

/** What a skipped access would take from the budget, by the rule in docs/trace-format.md. */
final class AccessCost {
  private static final int LINE_SHIFT = 6;

  /** The most that one access costs. */
  static long most = Long.MAX_VALUE;

  private AccessCost() {}

  /** What an access of so many bytes costs beyond one. */
  @ForceInline
  static long surcharge(long bytes) {
    return bytes <= 1 << LINE_SHIFT ? 0 : Math.min(most - 1, (bytes - 1) >> LINE_SHIFT);
  }

  /** The same for a new object, found without a call that would make the object escape. */
  @ForceInline
  static long surchargeOfNew(Object object) {
    return object.getClass().isArray()
        ? surcharge((long) Array.getLength(object) * elementSize(object))
        : 0;
  }

  /** Bytes in an element. The JIT works this out beforehand where it knows the array's type. */
  static int elementSize(Object array) {
    if (array instanceof Object[]) {
      return HeapLayout.REFERENCE;
    }
    if (array instanceof byte[] || array instanceof boolean[]) {
      return Byte.BYTES;
    }
    if (array instanceof int[] || array instanceof float[]) {
      return Integer.BYTES;
    }
    return array instanceof long[] || array instanceof double[] ? Long.BYTES : Short.BYTES;
  }
}
