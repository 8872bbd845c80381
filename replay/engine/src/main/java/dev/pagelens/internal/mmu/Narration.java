package dev.pagelens.internal.mmu;

import java.util.List;
import java.util.function.IntFunction;

/** Where the events of a reference are collected, and how they name pages. */
record Narration(List<MmuEvent> events, IntFunction<String> names) {
  void add(MmuEvent event) {
    events.add(event);
  }

  String name(int page) {
    return names.apply(page);
  }
}
