package dev.pagelens.internal.probe;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * A field in which a reference is put so that its bits can be read, and a tripwire for collections:
 * any collection clears or moves the young object to which the slot weakly refers.
 *
 * <p>A slot is replaced after each collection. That also keeps it young, and G1's store barrier
 * skips its fence for young objects.
 */
final class AddressReader extends WeakReference<Object> {
  private static final Unsafe U = Unsafe.getUnsafe();
  static final boolean NARROW = U.arrayIndexScale(Object[].class) == Integer.BYTES;

  // Not final: if the JIT can see that it reads a reference as a number, it makes a native call.
  private static long heldOffset = U.objectFieldOffset(AddressReader.class, "held");
  private static long referentOffset = JdkAssumptions.offsetOf(Reference.class, "referent");

  @SuppressWarnings("UnusedVariable") // read by its offset
  private @Nullable Object held;

  private long referentBits;

  AddressReader() {
    super(new Object());
    rearm();
  }

  /** The bits that the JVM stores for a reference to this object. */
  @ForceInline
  long bitsOf(Object object) {
    held = object;
    long bits = read(heldOffset);
    held = null;
    return bits;
  }

  /** Whether the collector has run since this slot was made. */
  @ForceInline
  boolean tripped() {
    return read(referentOffset) != referentBits;
  }

  /** Accepts the present state, for when there is no memory for a new slot. */
  void rearm() {
    referentBits = read(referentOffset);
  }

  /** Whether the referent is gone, so that no further collection can be noticed. */
  boolean spent() {
    return referentBits == 0;
  }

  @ForceInline
  private long read(long offset) {
    return NARROW ? U.getInt(this, offset) & 0xFFFFFFFFL : U.getLong(this, offset);
  }
}
