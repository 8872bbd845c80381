package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.PolicyState;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.VirtualPages;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;

/** Takes a string through a machine one reference at a time, and tells what happened in each. */
public final class MmuStepper implements Iterator<MmuStep>, AutoCloseable {
  /** A line of the page table. */
  public record Mapping(String page, long entry) {}

  private final Input input;
  private final long pageSize;
  private final ReferenceStream stream;
  private final ReferenceBatch batch;
  private final List<MmuEvent> events = new ArrayList<>();
  private final MmuRun run;
  private int taken;

  public MmuStepper(ReferenceString string, MmuSetup setup) {
    input = string.input();
    pageSize = setup.machine().pageSize();
    stream = string.open(MmuRun.columns(setup));
    batch = stream.newBatch(1 << 10);
    run = new MmuRun(string, setup, new Narration(events, this::name));
  }

  @Override
  public boolean hasNext() {
    while (taken == batch.count) {
      run.mmu.finish(batch);
      taken = 0;
      if (!stream.next(batch)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public MmuStep next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int i = taken++;
    run.mmu.references(batch, i, i + 1);
    int frame =
        run.mmu.lastEntry == PageTableEntry.NONE ? -1 : PageTableEntry.place(run.mmu.lastEntry);
    long number = stream.pages().number(batch.page(i));
    MmuStep step =
        new MmuStep(
            batch.start + i + 1,
            input.hasProcesses() ? stream.catalog().thread(batch.thread[i]) : null,
            Op.of(batch.op[i]),
            input.holdsPages() ? null : batch.address[i],
            input.pageName(number),
            number,
            input.holdsPages() ? 0 : batch.address[i] - number * pageSize,
            frame,
            pageSize,
            List.copyOf(events));
    events.clear();
    return step;
  }

  /** The pages in the first level of the TLB now. */
  public List<String> tlb() {
    return run.mmu.tlb == null ? List.of() : run.mmu.tlb.pages().stream().map(this::name).toList();
  }

  /** The entries that have been made, by process and page number. */
  public List<Mapping> table() {
    VirtualPages pages = run.mmu.spaces.pages();
    List<Integer> ids = new ArrayList<>();
    for (int page = 0; page < pages.count(); page++) {
      if (run.mmu.table.get(page) != PageTableEntry.NONE) {
        ids.add(page);
      }
    }
    ids.sort(
        Comparator.comparing(pages::process).thenComparing(pages::number, Long::compareUnsigned));
    ReferenceBits bits = new ReferenceBits();
    run.mmu.memory.policy().describe(bits);
    return ids.stream()
        .map(id -> new Mapping(name(id), bits.applyTo(run.mmu.table.get(id))))
        .toList();
  }

  private String name(int page) {
    String name = input.pageName(stream.pages().number(page));
    return input.hasProcesses()
        ? name + " of process " + stream.catalog().thread(stream.pages().process(page))
        : name;
  }

  @Override
  public void close() {
    run.close();
    stream.close();
  }

  /** The hardware only sets R. A policy that clears it keeps the bit itself, and is asked here. */
  private static final class ReferenceBits implements PolicyState {
    private IntFunction<String> byFrame = frame -> "1";

    long applyTo(long entry) {
      boolean cleared =
          PageTableEntry.has(entry, PageTableEntry.PRESENT)
              && byFrame.apply(PageTableEntry.place(entry)).equals("0");
      return cleared ? entry & ~PageTableEntry.REFERENCED : entry;
    }

    @Override
    public void perFrame(String label, IntFunction<String> value) {
      if (label.equals("R")) {
        byFrame = value;
      }
    }

    @Override
    public void hand(String label, int frame) {}

    @Override
    public void pages(String label, int[] pages) {}

    @Override
    public void value(String label, String value) {}
  }
}
