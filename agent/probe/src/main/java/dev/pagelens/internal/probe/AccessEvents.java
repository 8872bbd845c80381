package dev.pagelens.internal.probe;

import java.lang.ref.WeakReference;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** Finds the address of an access, and appends its event. */
final class AccessEvents {
  private AccessEvents() {}

  static void field(Object object, Recorder recorder, int at) {
    Instruction instruction = Instructions.get(at);
    int offset = instruction.offset;
    if (offset == 0) {
      offset = FieldFinder.find(instruction, object.getClass(), false, recorder);
    }
    if (offset != FieldFinder.NOT_FOUND) {
      recorder.single(at, 0, recorder.addressOf(object) + offset);
    }
  }

  static void staticField(@Nullable Class<?> named, Recorder recorder, int at) {
    Instruction instruction = Instructions.get(at);
    int offset = instruction.offset;
    if (offset == 0) {
      offset = FieldFinder.find(instruction, named, true, recorder);
    }
    WeakReference<Class<?>> other = instruction.declarer;
    Class<?> declarer = other == null ? named : other.get();
    long base = HeapLayout.STABLE || declarer == null ? 0 : recorder.addressOf(declarer);
    if (offset != FieldFinder.NOT_FOUND) {
      recorder.single(at, 0, base + offset);
    }
  }

  @ForceInline
  static void element(Object array, long offset, int type, Recorder recorder, int at) {
    recorder.single(at, type, recorder.addressOf(array) + offset);
  }

  static void reference(Object array, int index, Recorder recorder, int at) {
    int type = ProbedTypes.of(array, recorder, at).index();
    long offset = HeapLayout.element(index, HeapLayout.REFERENCE);
    recorder.single(at, type, recorder.addressOf(array) + offset);
  }
}
