package dev.pagelens.internal.probe;

import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * Appends the event of an access that the {@link Gate} has admitted, which may be the first after a
 * gap.
 *
 * <p>None of this is inlined. That slows a window a little, but it speeds up the gaps, and the
 * compiling that follows each time that the gate folds or unfolds.
 */
final class WindowEvents {
  private WindowEvents() {}

  @DontInline
  static void field(Object object, Recorder recorder, int at) {
    recorder.resume();
    AccessEvents.field(object, recorder, at);
  }

  @DontInline
  static void staticField(@Nullable Class<?> named, Recorder recorder, int at) {
    recorder.resume();
    AccessEvents.staticField(named, recorder, at);
  }

  @DontInline
  static void element(Object array, long offset, int type, Recorder recorder, int at) {
    recorder.resume();
    AccessEvents.element(array, offset, type, recorder, at);
  }

  @DontInline
  static void reference(Object array, int index, Recorder recorder, int at) {
    recorder.resume();
    AccessEvents.reference(array, index, recorder, at);
  }

  @DontInline
  static void allocation(Object object, Recorder recorder, int at) {
    recorder.resume();
    int type = ProbedTypes.of(object, recorder, at).index();
    long size = recorder.sizeOf(object);
    recorder.range(at, EventWord.ALLOCATION, type, recorder.addressOf(object), size);
  }

  @DontInline
  static void range(int kind, Object object, long offset, long size, Recorder recorder, int at) {
    recorder.resume();
    int type = ProbedTypes.of(object, recorder, at).index();
    recorder.range(at, kind, type, recorder.addressOf(object) + offset, size);
  }
}
