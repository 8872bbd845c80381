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

  /** Whether anything that a map of memory shows has changed, since the observer last looked. */
  boolean changed;

  /** Whether the observer wants the words for that change, whatever their kind, and those words. */
  boolean narrating;

  final List<LogEvent> narration = new ArrayList<>();

  EventLog(Cpu cpu, Set<EventKind> kinds, int limit) {
    this.cpu = cpu;
    this.kinds = kinds;
    this.limit = limit;
  }

  /** Whether to {@link #add} an event of this kind; asking first saves putting it into words. */
  boolean takes(EventKind kind) {
    changed |= kind != EventKind.SWITCH;
    unlogged += limit > 0 && events.size() == limit && kinds.contains(kind) ? 1 : 0;
    return logs(kind) || (narrating && kind != EventKind.SWITCH);
  }

  private boolean logs(EventKind kind) {
    return events.size() < limit && kinds.contains(kind);
  }

  void add(EventKind kind, String who, String what) {
    LogEvent event = new LogEvent(cpu.now, kind, who, what);
    if (logs(kind)) {
      events.add(event);
    }
    if (narrating && kind != EventKind.SWITCH) {
      narration.add(event);
    }
  }

  /** Notes a change that is no event of the log; returns whether to {@link #remark} on it. */
  boolean takesRemark() {
    changed = true;
    return narrating;
  }

  void remark(EventKind kind, String who, String what) {
    narration.add(new LogEvent(cpu.now, kind, who, what));
  }

  /** Logs an event that is rare or needs no wording, if its kind is wanted. */
  void note(EventKind kind, String who, String what) {
    if (takes(kind)) {
      add(kind, who, what);
    }
  }
}
