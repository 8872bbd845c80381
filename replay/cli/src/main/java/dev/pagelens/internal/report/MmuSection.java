package dev.pagelens.internal.report;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.AccessTime;
import dev.pagelens.internal.mmu.AddressSpaceUse;
import dev.pagelens.internal.mmu.Hardware;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.mmu.MmuRun;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.Regions;
import dev.pagelens.internal.reference.BatchConsumer;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.view.mmu.MachineWords;
import dev.pagelens.internal.view.mmu.MmuDocument;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where accesses were served and where the time went. It rides on the report's pass, whose batches
 * need the columns ACCESS and ORIGIN, and makes its own only if that pass does not suit the
 * machine.
 */
public final class MmuSection implements BatchConsumer {
  private static final int MOST_LINES = 10;

  private final ReferenceString string;
  private final IntFunction<Hardware> machines;
  private final long pageSize;
  private @Nullable MmuRun shared;

  /** Takes the machine as a function of the address bits that the string needs. */
  public MmuSection(ReferenceString string, IntFunction<Hardware> machines) {
    this.string = string;
    this.machines = machines;
    Hardware machine = machines.apply(Long.SIZE - Long.numberOfLeadingZeros(string.pageSize()));
    pageSize = machine.pageSize();
    if (pageSize == string.pageSize()) {
      shared =
          new MmuRun(string, MmuSetup.ample(machine, string.extent().pages(), Regions.UNDECLARED));
    }
  }

  @Override
  public void accept(ReferenceBatch batch) {
    try {
      if (shared != null) {
        shared.accept(batch);
      }
    } catch (BadInputException addressTooWide) {
      // Rare enough that finding the width first would not pay; the second try may still refuse.
      shared = null;
    }
  }

  /** The section, once the pass has ended. */
  public Section section(Catalog catalog) {
    MmuResult result = shared != null ? shared.result(catalog) : ownPass();
    AccessTime time = result.time();
    Map<String, @Nullable Object> data = MmuDocument.of(result, MOST_LINES);
    data.put("description", MachineWords.hardware(result.machine()));
    data.put("totalNanos", time.totalNanos());
    return new Section("mmu", "Hardware", "Caches, TLB and access time", data);
  }

  private MmuResult ownPass() {
    try (ReferenceString own = new ReferenceString(string.input(), pageSize)) {
      AddressSpaceUse footprint = AddressSpaceUse.of(own);
      Hardware machine = machines.apply(footprint.addressBits());
      return MmuRun.run(own, MmuSetup.ample(machine, footprint.pages(), Regions.UNDECLARED));
    }
  }
}
