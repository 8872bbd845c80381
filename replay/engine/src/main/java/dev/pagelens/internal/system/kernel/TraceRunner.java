package dev.pagelens.internal.system.kernel;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.system.job.StoredReferences;
import org.jspecify.annotations.Nullable;

/** Runs a trace. This is the simulation's hot loop. */
final class TraceRunner implements ProgramRunner {
  private final ProcessControlBlock process;
  private final StoredReferences tape;
  private final Cpu cpu;
  private final TrapHandler pager;
  private final PageMapping[] pageTable;
  private final StoredReferences.Reader reader;
  private final ReferenceBatch batch;

  /** The next reference's index in the batch. */
  private int at;

  /** For one run of hits: the ids of its pages, and a bit at the place of each one's last hit. */
  private final int[] touched;

  private final long[] lastHits;

  private int ticks;
  private long nextTick;

  TraceRunner(ProcessControlBlock process, StoredReferences tape, Cpu cpu, TrapHandler pager) {
    this.process = process;
    this.tape = tape;
    this.cpu = cpu;
    this.pager = pager;
    pageTable = process.space.load(tape).tapeEntries();
    reader = tape.reader();
    batch = reader.batch;
    nextTick = tape.tick(0);
    touched = new int[Math.min(tape.pages(), batch.reference.length)];
    lastHits = new long[batch.reference.length / Long.SIZE + 1];
  }

  @Override
  public void run(long until, long mostReferences) {
    if (at == batch.count) {
      reader.next();
      at = 0;
    }
    long allowed =
        Math.min(mostReferences, Math.min(batch.count - at, nextTick - process.virtualTime));
    int end = at + (int) Math.min(allowed, cpu.referencesUntil(until));
    int trap;
    try {
      trap = runUntilTrap(end);
    } catch (BadInputException e) {
      throw process.pool == null ? e : process.pool.named(e);
    }
    cpu.execute(process, trap - at);
    at = trap;
    if (at < end && pager.reference(pageTable[batch.page(at)], batch.writes(at), nextUse(at))) {
      at++;
    }
    for (; nextTick == process.virtualTime; nextTick = tape.tick(++ticks)) {
      if (process.pool != null) {
        process.pool.tick();
      }
    }
  }

  /** Makes the references that the page table allows, and returns the index of the first other. */
  private int runUntilTrap(int end) {
    int[] references = batch.reference;
    long before = process.virtualTime;
    long time = before;
    int distinct = 0;
    int i = at;
    for (; i < end; i++) {
      PageMapping entry = pageTable[references[i] >>> 1];
      if (entry.access <= (references[i] & 1)) {
        break;
      }
      if (entry.lastUse <= before) {
        touched[distinct++] = references[i] >>> 1;
      }
      entry.lastUse = ++time;
    }
    process.virtualTime = time;
    if (i > at) {
      Memory memory = process.pool == null ? null : process.pool.memory;
      if (process.pool != null && process.pool.needsEveryHit()) {
        tellEveryHit(process.pool.memory, i);
        memory = null;
      }
      if (memory != null || process.workingSet != null) {
        tellLastHits(memory, distinct, before, i - at);
      }
    }
    return i;
  }

  private void tellEveryHit(Memory memory, int end) {
    for (int i = at; i < end; i++) {
      memory.reference(pageTable[batch.page(i)].poolId, batch.writes(i), nextUse(i));
    }
  }

  /** Tells the working set, and the policy if one is given, of each page's last hit, in order. */
  private void tellLastHits(@Nullable Memory memory, int distinct, long before, int length) {
    for (int i = 0; i < distinct; i++) {
      int offset = (int) (pageTable[touched[i]].lastUse - before - 1);
      lastHits[offset / Long.SIZE] |= 1L << offset;
    }
    for (int word = 0; word * Long.SIZE < length; word++) {
      for (long bits = lastHits[word]; bits != 0; bits &= bits - 1) {
        int i = at + word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        PageMapping entry = pageTable[batch.page(i)];
        if (memory != null) {
          memory.reference(entry.poolId, batch.writes(i), 0);
        }
        if (process.workingSet != null) {
          process.workingSet.add(entry);
        }
      }
      lastHits[word] = 0;
    }
  }

  private long nextUse(int index) {
    return batch.nextUse.length == 0 ? 0 : batch.nextUse[index];
  }

  @Override
  public boolean finished() {
    return process.virtualTime == tape.references();
  }
}
