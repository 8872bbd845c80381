package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.EventKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Round robin: ready processes take turns of one quantum, or until they block. */
final class Scheduler {
  private final Cpu cpu;
  private final long quantum;
  private final EventLog log;
  private final Deque<ProcessControlBlock> ready = new ArrayDeque<>();
  private final PriorityQueue<ProcessControlBlock> blocked =
      new PriorityQueue<>(Scheduler::byWaking);
  private long blockings;
  private @Nullable ProcessControlBlock running;
  private @Nullable ProcessControlBlock lastRun;
  private long quantumEnd;

  Scheduler(Cpu cpu, long quantum, EventLog log) {
    this.cpu = cpu;
    this.quantum = quantum;
    this.log = log;
  }

  private static int byWaking(ProcessControlBlock a, ProcessControlBlock b) {
    return a.wakeAt != b.wakeAt
        ? Long.compare(a.wakeAt, b.wakeAt)
        : Long.compare(a.wakeOrder, b.wakeOrder);
  }

  /** The process that should use the CPU now, or null if none is ready. */
  @Nullable ProcessControlBlock dispatch() {
    if (running != null && cpu.now >= quantumEnd) {
      makeReady(running);
    }
    if (running == null && !ready.isEmpty()) {
      ProcessControlBlock next = ready.remove();
      running = next;
      next.enter(ProcessControlBlock.State.RUNNING, cpu.now);
      if (next != lastRun) {
        log.note(EventKind.SWITCH, next.name(), "runs");
        if (lastRun != null) {
          cpu.contextSwitch();
        }
        lastRun = next;
      }
      quantumEnd = cpu.now + quantum;
    }
    return running;
  }

  long quantumEnd() {
    return quantumEnd;
  }

  /** Puts a process at the tail of the ready queue; one that is swapped out joins it later. */
  void makeReady(ProcessControlBlock process) {
    leaveCpu(process);
    process.enter(ProcessControlBlock.State.READY, cpu.now);
    if (!process.swappedOut) {
      ready.add(process);
    }
  }

  /** Blocks a process that is in no queue. */
  void block(ProcessControlBlock process, ProcessControlBlock.State state, long until) {
    leaveCpu(process);
    process.enter(state, cpu.now);
    process.wakeAt = until;
    process.wakeOrder = blockings++;
    blocked.add(process);
  }

  /** Wakes the blocked processes whose time has come. */
  void wake() {
    while (nextWake() <= cpu.now) {
      makeReady(blocked.remove());
    }
  }

  long nextWake() {
    ProcessControlBlock first = blocked.peek();
    return first == null ? Long.MAX_VALUE : first.wakeAt;
  }

  /** Keeps a process from the CPU. If it is blocked, that still ends when it would have. */
  void suspend(ProcessControlBlock process) {
    leaveCpu(process);
    ready.remove(process);
    process.swappedOut = true;
    process.enter(
        process.state == ProcessControlBlock.State.RUNNING
            ? ProcessControlBlock.State.READY
            : process.state,
        cpu.now);
  }

  void end(ProcessControlBlock process) {
    leaveCpu(process);
    ready.remove(process);
    blocked.remove(process);
    process.enter(ProcessControlBlock.State.ENDED, cpu.now);
  }

  private void leaveCpu(ProcessControlBlock process) {
    if (running == process) {
      running = null;
    }
  }
}
