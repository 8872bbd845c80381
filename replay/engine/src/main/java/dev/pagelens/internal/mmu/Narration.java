package dev.pagelens.internal.mmu;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Where the events of a reference are told, and how they name pages. */
final class Narration {
  private final IntFunction<String> names;
  private final IntFunction<String> physicalNames;
  private @Nullable Consumer<MmuEvent> listener;

  /** A shared page has a name in each process, and one physical name for all of them. */
  Narration(IntFunction<String> names, IntFunction<String> physicalNames) {
    this.names = names;
    this.physicalNames = physicalNames;
  }

  /** From now on the events go to this listener. Until there is one, they are lost. */
  void listen(Consumer<MmuEvent> newListener) {
    listener = newListener;
  }

  /** Whether an event is worth the making. */
  boolean heard() {
    return listener != null;
  }

  void add(MmuEvent event) {
    if (listener != null) {
      listener.accept(event);
    }
  }

  String name(int page) {
    return names.apply(page);
  }

  String physicalName(int page) {
    return physicalNames.apply(page);
  }
}
