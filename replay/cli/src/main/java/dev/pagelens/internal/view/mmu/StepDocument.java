package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.cache.CacheLookup;
import dev.pagelens.internal.text.Keywords;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.view.Csv;
import dev.pagelens.internal.view.Json;
import java.io.PrintStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps of {@code mmu} as JSON and CSV, written while they are made. */
final class StepDocument {
  private static final List<String> COLUMNS =
      List.of(
          "step",
          "process",
          "op",
          "address",
          "page",
          "offset",
          "tlb",
          "walkAccesses",
          "fault",
          "illegal",
          "source",
          "victim",
          "writeback",
          "frame",
          "physicalAddress");

  private StepDocument() {}

  static Json.Streamed json(MmuView.Steps steps) {
    return array -> steps.each(step -> array.accept(object(step)));
  }

  static void csv(PrintStream out, MmuView.Steps steps) {
    Csv.row(out, COLUMNS.toArray());
    steps.each(step -> Csv.row(out, COLUMNS.stream().map(object(step)::get).toArray()));
  }

  private static Map<String, @Nullable Object> object(MmuStep step) {
    List<MmuEvent.TlbAsked> tlb = step.all(MmuEvent.TlbAsked.class);
    List<MmuEvent.Evicted> victims = step.all(MmuEvent.Evicted.class);
    List<MmuEvent.Loaded> loads = step.all(MmuEvent.Loaded.class);
    String protection = step.has(MmuEvent.ProtectionFault.class) ? "protection" : null;
    return Json.object(
        "step", step.position(),
        "process", step.process(),
        "op", Keywords.spell(step.op()),
        "address", unsigned(step.address()),
        "page", step.page(),
        "offset", step.address() == null ? null : step.offset(),
        "tlb", tlb.isEmpty() ? null : tlb.get(0).level() > 0 ? "hit" : "miss",
        "walkAccesses",
            step.all(MmuEvent.Walked.class).stream().mapToLong(MmuEvent.Walked::accesses).sum(),
        "fault", step.has(MmuEvent.PageFault.class),
        "illegal", step.has(MmuEvent.SegmentationFault.class) ? "segmentation" : protection,
        "source",
            step.has(MmuEvent.Mapped.class)
                ? "shared"
                : loads.isEmpty() ? null : Keywords.spell(loads.get(0).source()),
        "victim", victims.isEmpty() ? null : victims.get(0).page(),
        "writeback", victims.stream().anyMatch(step::wroteBack),
        "frame", step.frame() < 0 ? null : step.frame(),
        "physicalAddress", unsigned(step.physicalAddress()),
        "caches",
            step.all(MmuEvent.CacheAsked.class).stream()
                .map(asked -> lookup(asked.lookup()))
                .toList());
  }

  private static Object lookup(CacheLookup lookup) {
    return Json.object(
        "name", lookup.cache().name(),
        "set", lookup.set(),
        "tag", unsigned(lookup.tag()),
        "miss", lookup.miss() == null ? null : Keywords.spell(lookup.miss()),
        "eviction", lookup.evicted());
  }

  static @Nullable BigInteger unsigned(@Nullable Long value) {
    return value == null ? null : Numerals.unsigned(value);
  }
}
