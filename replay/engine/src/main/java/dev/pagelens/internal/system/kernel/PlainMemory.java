package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.system.config.PagingConfig;
import dev.pagelens.internal.system.config.SystemConfig;
import java.util.Arrays;

/**
 * The memory and the disk of a {@link PlainRun}. No page is shared, every fault reads the disk, and
 * frames and swap slots need no numbers, so a page needs no object.
 */
final class PlainMemory implements Memory.Listener {
  final Memory memory;
  final Disk disk;
  int peakSwap;

  private final PlainProcess[] processes;

  /**
   * By the id that the policy knows a page under: its process's index, then its id on the trace.
   */
  private final long[] places;

  private int ids;
  private int swapUsed;

  // The trap under way: its time, and the pages that it must write.
  private long now;
  private int writes;

  PlainMemory(SystemConfig config, PlainProcess[] processes) {
    this.processes = processes;
    places =
        new long
            [Math.toIntExact(Arrays.stream(processes).mapToLong(one -> one.trace.pages()).sum())];
    memory =
        Memory.of(
            ((PagingConfig.Global) config.paging()).policy(),
            Math.min(config.frames(), places.length + 1));
    memory.listen(this);
    disk = new Disk(config.timing());
  }

  /**
   * Makes a process's next reference, which is a fault or the first write to a clean page.
   *
   * @return for a fault, when the page will have been read
   */
  long trap(int index, boolean fault, long time) {
    PlainProcess process = processes[index];
    EntryColumns columns = process.columns;
    int page = process.cursor.page();
    boolean write = process.cursor.writes();
    boolean swapped = process.inSwap[page];
    if (columns.lastUse[page] == 0) {
      places[ids] = (long) index << Integer.SIZE | page;
      columns.poolId[page] = ids++;
      columns.lastUse[page] = process.cursor.position() + 1;
    }
    now = time;
    memory.reference(columns.poolId[page], write, process.cursor.nextUse());
    process.cursor.advance();
    columns.access[page] = write ? EntryColumns.READ_WRITE : EntryColumns.READ;
    if (write && swapped) {
      process.inSwap[page] = false;
      swapUsed--;
    }
    if (!fault) {
      return time;
    }
    process.faults++;
    process.swapReads += swapped ? 1 : 0;
    process.resident.add(1, time);
    if (writes > 0) {
      disk.request(writes, time);
      writes = 0;
    }
    return disk.request(1, time);
  }

  @Override
  public void evicting(int page, int frame, boolean dirty) {
    save(page, EntryColumns.TRAP).resident.add(-1, now);
  }

  @Override
  public void cleaned(int page, int frame) {
    save(page, EntryColumns.READ);
  }

  /**
   * Writes a resident page to swap space if it is dirty, leaves it this access, and says whose it
   * is.
   */
  private PlainProcess save(int id, byte access) {
    PlainProcess owner = processes[(int) (places[id] >> Integer.SIZE)];
    int page = (int) places[id];
    if (owner.columns.access[page] == EntryColumns.READ_WRITE) {
      owner.inSwap[page] = true;
      owner.swapWrites++;
      writes++;
      peakSwap = Math.max(peakSwap, ++swapUsed);
    }
    owner.columns.access[page] = access;
    return owner;
  }

  /** Gives back the frames and slots of a process that has ended. */
  void release(PlainProcess process, long time) {
    for (int page = 0; page < process.inSwap.length; page++) {
      if (process.columns.access[page] != EntryColumns.TRAP) {
        memory.discard(process.columns.poolId[page]);
      }
      swapUsed -= process.inSwap[page] ? 1 : 0;
    }
    process.resident.add(-process.resident.pages(), time);
  }

  /** A page in a message about a policy's mistake. */
  String name(int id) {
    PlainProcess owner = processes[(int) (places[id] >> Integer.SIZE)];
    return owner.trace.name(owner.trace.number((int) places[id]))
        + " of process "
        + owner.job.name();
  }
}
