package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.Job;
import dev.pagelens.internal.system.job.StoredReferences;
import dev.pagelens.internal.system.result.Activity;
import dev.pagelens.internal.system.result.Ending;
import dev.pagelens.internal.system.result.ProcessCounter;
import dev.pagelens.internal.system.result.ProcessCounts;
import dev.pagelens.internal.system.result.ProcessResult;

/** A process of a {@link PlainRun}. A page is resident if it allows reading, dirty if writing. */
@SuppressWarnings("EnumOrdinal")
final class PlainProcess {
  // The ordinals of activities; numbers, since storing a reference costs the collector's barrier.
  static final int RUNNING = Activity.RUNNING.ordinal();
  static final int READY = Activity.READY.ordinal();
  static final int PAGING = Activity.PAGING.ordinal();
  static final int SLEEPING = Activity.SLEEPING.ordinal();

  final Job job;
  final StoredReferences trace;
  final EntryColumns columns = new EntryColumns();
  final ReferenceCursor cursor;
  final ResidentSize resident = new ResidentSize();

  /** By page, whether swap space has an up-to-date copy. */
  final boolean[] inSwap;

  /** Whether the time of a reference that faulted is due when it runs again. */
  boolean referenceDue;

  long cpuNanos;
  long burstStart;

  long faults;
  long swapReads;
  long swapWrites;

  private final long[] nanosByActivity = new long[Activity.values().length];
  private int activity = READY;
  private long start;
  private long since;

  PlainProcess(Job job) {
    this.job = job;
    trace = (StoredReferences) job.program();
    columns.add(trace.pages());
    cursor = new ReferenceCursor(trace, columns);
    inSwap = new boolean[trace.pages()];
  }

  void arrive(long now) {
    start = now;
    since = now;
  }

  void enter(int next, long now) {
    nanosByActivity[activity] += now - since;
    activity = next;
    since = now;
  }

  /** Its results, once it has entered an activity for the last time, at its end. */
  ProcessResult result() {
    ProcessCounts counts = new ProcessCounts();
    counts.add(ProcessCounter.REFERENCES, trace.references());
    counts.add(ProcessCounter.CPU_NANOS, cpuNanos);
    counts.add(ProcessCounter.MAJOR_FAULTS, faults);
    counts.add(ProcessCounter.FILE_READS, faults - swapReads);
    counts.add(ProcessCounter.SWAP_READS, swapReads);
    counts.add(ProcessCounter.SWAP_WRITES, swapWrites);
    return new ProcessResult(
        job.name(),
        job.priority(),
        trace.pages(),
        trace.minimumFrames(),
        0,
        Ending.EXITED,
        start,
        since,
        counts,
        resident.peak(),
        resident.mean(since - start),
        Activity.byOrdinal(nanosByActivity));
  }
}
