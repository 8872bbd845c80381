package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.cache.TlbSpec;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Accesses of three processes to a few scattered pages of 64 bytes, with timer ticks or none. */
record Workload(List<Access> accesses, boolean hasTicks) implements Input {
  static final int PAGE = 64;

  record Access(int process, Op op, long address, int size, boolean tick) {
    boolean writes() {
      return op == Op.WRITE;
    }

    List<Long> page() {
      return List.of((long) process, address / PAGE);
    }
  }

  static Workload random(long seed) {
    Random random = new Random(seed);
    boolean ticks = random.nextInt(3) == 0;
    long[] pages =
        random.longs(2 + random.nextInt(8), 0, random.nextBoolean() ? 16 : 1 << 18).toArray();
    List<Access> accesses = new ArrayList<>();
    int process = 0;
    for (int i = 0; i < 250; i++) {
      process = random.nextInt(25) == 0 ? random.nextInt(3) : process;
      int offset = random.nextInt(PAGE);
      int size = random.nextInt(5) == 0 ? 1 + random.nextInt(PAGE - offset) : 1;
      long page = pages[random.nextInt(1 + random.nextInt(pages.length))];
      accesses.add(
          new Access(
              process,
              Op.of(random.nextInt(3)),
              page * PAGE + offset,
              size,
              ticks && random.nextInt(9) == 0));
    }
    return new Workload(accesses, ticks);
  }

  static MmuSetup setup(
      TableKind kind, List<String> tlb, List<String> caches, String policy, int frames) {
    HardwarePreset preset = HardwarePreset.TEXTBOOK;
    Hardware machine =
        new Hardware(
            preset,
            preset.table(kind, 24, PAGE, 4),
            TlbSpec.parse(tlb),
            CacheSpec.parse(caches),
            preset.latencies());
    return new MmuSetup(machine, Policies.parse(policy), frames, Regions.UNDECLARED);
  }

  MmuResult run(MmuSetup setup) {
    try (ReferenceString string = new ReferenceString(this, PAGE)) {
      return MmuRun.run(string, setup);
    }
  }

  List<MmuStep> steps(MmuSetup setup) {
    List<MmuStep> steps = new ArrayList<>();
    try (ReferenceString string = new ReferenceString(this, PAGE)) {
      MmuStepper.run(string, setup, 1, Long.MAX_VALUE, steps::add);
    }
    return steps;
  }

  @Override
  public String name() {
    return "workload";
  }

  @Override
  public String format() {
    return "accesses";
  }

  @Override
  public boolean holdsPages() {
    return false;
  }

  @Override
  public boolean hasProcesses() {
    return true;
  }

  @Override
  public AccessStream open() {
    Catalog catalog = new Catalog();
    for (int i = 0; i < 3; i++) {
      catalog.addThread("p" + i);
      catalog.addSite(new Site(Op.of(i), 0, "Main", "main", "Main.java", i == 1 ? 20 : 10, "", ""));
    }
    return new AccessStream() {
      private int next;

      @Override
      public boolean next(AccessBatch batch) {
        batch.clear();
        while (next < accesses.size()
            && batch.count < AccessBatch.CAPACITY
            && batch.mark == AccessBatch.Mark.NONE) {
          Access access = accesses.get(next++);
          batch.address[batch.count] = access.address;
          batch.size[batch.count] = access.size;
          batch.op[batch.count] = access.op.code();
          batch.site[batch.count] = access.op.code();
          batch.thread[batch.count++] = access.process;
          batch.mark = access.tick ? AccessBatch.Mark.TICK : AccessBatch.Mark.NONE;
        }
        return batch.count > 0;
      }

      @Override
      public Catalog catalog() {
        return catalog;
      }

      @Override
      public void close() {}
    };
  }
}
