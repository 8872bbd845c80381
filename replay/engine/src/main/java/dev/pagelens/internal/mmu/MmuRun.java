package dev.pagelens.internal.mmu;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.mmu.cache.CacheHierarchy;
import dev.pagelens.internal.policy.own.PolicyFailure;
import dev.pagelens.internal.reference.BatchConsumer;
import dev.pagelens.internal.reference.Pipeline;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.Catalog;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One string going through one machine. It can share its pass with other consumers. */
public final class MmuRun implements BatchConsumer, AutoCloseable {
  /** Past this many frames, a pass that finds the footprint pays for itself in memory. */
  private static final int FRAMES_WORTH_A_PASS = 1 << 22;

  final Mmu mmu;
  private final MmuSetup setup;
  private final NextUseSource future;

  /** A machine that has seen nothing yet; feed it batches that have the {@link #columns}. */
  public MmuRun(ReferenceString string, MmuSetup setup) {
    this(string, setup, null);
  }

  MmuRun(ReferenceString string, MmuSetup setup, @Nullable Narration narration) {
    this.setup = setup;
    future = new NextUseSource(string, setup);
    int frames = setup.frames();
    // Frames beyond one for each page stay empty, and so change no count.
    int useful = frames > FRAMES_WORTH_A_PASS ? Math.max(1, string.extent().pages()) : frames;
    PolicyFactory policy =
        string.input().hasTicks() ? setup.policy().withExplicitTicks() : setup.policy();
    Memory memory = Memory.of(policy, Math.min(frames, useful));
    mmu = new Mmu(setup, new AddressSpaces(setup, string.input()), memory, future, narration);
  }

  /** The columns that a pass must fill. */
  public static Column[] columns(MmuSetup setup) {
    return setup.policy().needsFuture() && !setup.regions().declared()
        ? new Column[] {Column.ACCESS, Column.ORIGIN, Column.NEXT_USE}
        : new Column[] {Column.ACCESS, Column.ORIGIN};
  }

  /** Sends the whole string through a machine. */
  public static MmuResult run(ReferenceString string, MmuSetup setup) {
    return run(string, List.of(setup)).get(0);
  }

  /** Sends the string through machines that have one page size and one policy, in one pass. */
  public static List<MmuResult> run(ReferenceString string, List<MmuSetup> setups) {
    List<MmuRun> runs = new ArrayList<>();
    try (ReferenceStream stream = string.open(columns(setups.get(0)))) {
      for (MmuSetup setup : setups) {
        runs.add(new MmuRun(string, setup));
      }
      try {
        Pipeline.run(stream, runs);
      } catch (BadInputException e) {
        throw PolicyFailure.named(e, stream.pages()::name);
      }
      return runs.stream().map(run -> run.result(stream.catalog())).toList();
    } finally {
      runs.forEach(MmuRun::close);
    }
  }

  @Override
  public void accept(ReferenceBatch batch) {
    // Short stretches let the JIT compile the loop as a whole method, early.
    for (int from = 0; from < batch.count; from += DeferredHits.STRETCH) {
      mmu.references(batch, from, Math.min(batch.count, from + DeferredHits.STRETCH));
    }
    mmu.finish(batch);
  }

  /** The counts so far. */
  public MmuResult result(Catalog catalog) {
    long references = mmu.references.total();
    PagingCounts paging = mmu.pager.counts();
    List<Long> servedByLevel = new ArrayList<>();
    long memoryAccesses = mmu.caches.memoryAccesses() - mmu.faultsServedByMemory;
    for (int level = 1; level < CacheHierarchy.MEMORY; level++) {
      servedByLevel.add(mmu.served[level]);
    }
    if (setup.machine().caches().isEmpty()) {
      memoryAccesses = references - paging.faults() - mmu.segmentationFaults - mmu.protectionFaults;
    }
    return new MmuResult(
        setup,
        references,
        mmu.spaces.pages().count(),
        mmu.switches,
        mmu.tlb == null ? List.of() : mmu.tlb.counts(),
        new MmuResult.Walks(mmu.walks.total(), mmu.table.accesses(), mmu.table.bytes()),
        paging,
        mmu.segmentationFaults,
        mmu.protectionFaults,
        mmu.caches.counts(),
        servedByLevel,
        memoryAccesses,
        LineCounts.of(mmu, catalog));
  }

  @Override
  public void close() {
    future.close();
  }
}
