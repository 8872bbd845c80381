package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.EventKind;
import dev.pagelens.internal.system.result.LogEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The first so many events of the kinds that were asked for. */
final class EventLog {
  private final Cpu cpu;
  private final Set<EventKind> kinds;
  private final int limit;
  final List<LogEvent> events = new ArrayList<>();
  long unlogged;

  EventLog(Cpu cpu, Set<EventKind> kinds, int limit) {
    this.cpu = cpu;
    this.kinds = kinds;
    this.limit = limit;
  }

  /** Whether to {@link #add} an event of this kind; asking first saves putting it into words. */
  boolean takes(EventKind kind) {
    if (limit == 0 || !kinds.contains(kind)) {
      return false;
    }
    unlogged += events.size() < limit ? 0 : 1;
    return events.size() < limit;
  }

  void add(EventKind kind, String who, String what) {
    events.add(new LogEvent(cpu.now, kind, who, what));
  }

  /** Logs an event that is rare or needs no wording, if its kind is wanted. */
  void note(EventKind kind, String who, String what) {
    if (takes(kind)) {
      add(kind, who, what);
    }
  }
}
