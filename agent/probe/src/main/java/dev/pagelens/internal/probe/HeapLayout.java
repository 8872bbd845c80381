package dev.pagelens.internal.probe;

import java.util.Objects;
import java.util.function.ToLongFunction;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** The shape of objects in the heap that is being recorded, real or model. */
public final class HeapLayout {
  /** Null when addresses are real. */
  static final @Nullable ModelHeap MODEL = ProbeSetup.model;

  static final ToLongFunction<Object> REAL_SIZES = Objects.requireNonNull(ProbeSetup.sizes);

  /** Whether addresses come from a model heap. */
  public static final boolean STABLE = MODEL != null;

  /** Bytes in a reference. */
  public static final int REFERENCE =
      MODEL != null || AddressReader.NARROW ? ModelHeap.REFERENCE : 8;

  /** Where the elements of up to four bytes start. */
  static final int NARROW_BASE = MODEL != null ? ModelHeap.ARRAY_HEADER : ArrayBases.NARROW;

  /** Where the elements of eight bytes start. */
  static final int WIDE_BASE = MODEL != null ? ModelHeap.ARRAY_HEADER : ArrayBases.WIDE;

  /** Where fields start. */
  static final int OBJECT_HEADER =
      MODEL != null
          ? ModelHeap.OBJECT_HEADER
          : (int) Unsafe.getUnsafe().objectFieldOffset(Integer.class, "value");

  private HeapLayout() {}

  /** Where an element lies within an array whose elements have this size. */
  @ForceInline
  static long element(long index, int size) {
    return (size == Long.BYTES ? WIDE_BASE : NARROW_BASE) + index * size;
  }

  /** Bytes in a value whose type descriptor starts with this letter. */
  public static int sizeOf(char descriptor) {
    return switch (descriptor) {
      case 'B', 'Z' -> 1;
      case 'C', 'S' -> 2;
      case 'I', 'F' -> 4;
      case 'J', 'D' -> 8;
      default -> REFERENCE;
    };
  }
}
