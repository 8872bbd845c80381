package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.runner.Scan;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Site;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/**
 * A trace's page faults or cache misses, by the line and the data that cause them.
 *
 * @param causes the largest first
 * @param complete whether the trace reaches to the end of its run
 */
public record MissesByData(List<Cause> causes, boolean complete) {
  /** One line's accesses to one kind of data, such as {@code Node.next} or {@code double[]}. */
  public record Cause(
      String className, String method, String file, int line, String data, long count) {
    private static Cause of(Site site, long count) {
      return new Cause(
          site.className(), site.method(), site.file(), site.line(), site.target(), count);
    }
  }

  /** The faults in a memory of this many frames. */
  public static MissesByData faults(Input input, long pageSize, PolicyFactory policy, int frames) {
    try (ReferenceString string = new ReferenceString(input, pageSize)) {
      MmuSetup setup =
          new MmuSetup(machine(pageSize, List.of()), policy, frames, Regions.UNDECLARED);
      return count(string, setup, (mmu, site) -> mmu.faults.of(site));
    }
  }

  /** The misses in a cache, in front of a memory that holds every page. */
  public static MissesByData cacheMisses(Input input, long pageSize, CacheSpec cache) {
    try (ReferenceString string = new ReferenceString(input, pageSize)) {
      Hardware machine = machine(pageSize, List.of(cache));
      MmuSetup setup = MmuSetup.ample(machine, string.extent().pages(), Regions.UNDECLARED);
      return count(string, setup, (mmu, site) -> mmu.caches.missesAt(site).get(0).total());
    }
  }

  private static Hardware machine(long pageSize, List<CacheSpec> caches) {
    HardwarePreset preset = HardwarePreset.TEXTBOOK;
    TableSpec table = preset.table(TableKind.LINEAR, Long.SIZE, pageSize, Long.BYTES);
    return new Hardware(preset, table, List.of(), caches, preset.latencies());
  }

  private static MissesByData count(
      ReferenceString string, MmuSetup setup, ToLongBiFunction<Mmu, Integer> countAt) {
    try (MmuRun run = new MmuRun(setup)) {
      CatalogScan names = new CatalogScan();
      Runner.runAll(string, List.of(run, names));
      Catalog catalog = names.result();
      Map<Cause, Cause> causes = new LinkedHashMap<>();
      for (int index = 0; index < catalog.siteCount(); index++) {
        Site site = catalog.site(index);
        Cause cause = Cause.of(site, countAt.applyAsLong(run.mmu(), index));
        causes.merge(Cause.of(site, 0), cause, (a, b) -> Cause.of(site, a.count + b.count));
      }
      return new MissesByData(
          causes.values().stream()
              .filter(cause -> cause.count > 0)
              .sorted(Comparator.comparingLong(Cause::count).reversed())
              .toList(),
          catalog.complete());
    }
  }

  private static final class CatalogScan extends Scan<Catalog> {
    @Override
    public void accept(ReferenceBatch batch) {}

    @Override
    public Catalog result() {
      return pass().catalog();
    }
  }

  public long total() {
    return causes.stream().mapToLong(Cause::count).sum();
  }
}
