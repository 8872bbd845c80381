package dev.pagelens.internal.locality;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceString.Extent;
import dev.pagelens.internal.replay.FrameCounts;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.trace.Catalog;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The meters of one {@link LocalityAnalysis}, and how their figures make a {@link Locality}. */
final class LocalityMeters {
  private final Pass pass;
  private final long pageSize;
  private final PolicyFactory policy;
  private final int frames;
  private final Catalog catalog;
  private final Memory memory;
  private final SiteCounts sites;
  private final SiteCounts threads;
  private final FetchMeter fetches;
  private final ReuseMeter reuse;
  private final StrideMeter strides;
  private final WorkingSetMeter workingSets;

  LocalityMeters(Pass pass, LocalityAnalysis.Settings settings) {
    this.pass = pass;
    Extent extent = pass.extent();
    pageSize = pass.input().holdsPages() ? 0 : pass.pageSize();
    policy = settings.policy();
    frames = settings.frames() > 0 ? settings.frames() : FrameCounts.typical(extent.pages());
    catalog = pass.catalog();
    memory = pass.memory(policy, frames);
    sites = SiteCounts.ofSites(catalog);
    threads = SiteCounts.ofThreads(catalog);
    int filled = policy.variableMemory() ? extent.pages() : Math.min(frames, extent.pages());
    fetches = new FetchMeter(memory, filled, extent.pages(), pageSize, sites, threads);
    reuse = new ReuseMeter(extent.pages(), catalog);
    strides = new StrideMeter(catalog);
    List<Long> windows = settings.windows();
    workingSets =
        new WorkingSetMeter(
            extent, windows.isEmpty() ? WorkingSets.windowsSuiting(extent.references()) : windows);
  }

  /** The slowest first. */
  List<BatchConsumer> consumers() {
    return pageSize == 0
        ? List.of(reuse, fetches, sites, threads, workingSets)
        : List.of(reuse, fetches, strides, sites, threads, workingSets);
  }

  Locality result() {
    PageUse pageUse = fetches.finish();
    Map<String, ReuseDistances> reuseByPhase = reuse.byPhase();
    return new Locality(
        pageSize,
        policy.name(),
        policy.variableMemory() ? memory.peakResident() : frames,
        policy.variableMemory(),
        new PartCounts(
            pass.references(),
            pass.pages().count(),
            memory.faults(),
            memory.coldFaults(),
            fetches.usedBytes()),
        sites.groups(site -> named(catalog.site(site).phase())).stream()
            .map(group -> phase(group, Objects.requireNonNull(reuseByPhase.get(group.key()))))
            .toList(),
        worstFirst(sites.groups(site -> SourceLine.of(catalog.site(site))), Locality.Line::new),
        worstFirst(sites.groups(site -> named(catalog.site(site).target())), Locality.Named::new),
        worstFirst(threads.groups(thread -> named(catalog.thread(thread))), Locality.Named::new),
        worstFirst(sites.groups(site -> site), this::figures),
        reuse.whole(),
        workingSets.result(),
        pageUse,
        sites.collections(),
        catalog,
        pass.input().sample());
  }

  private static @Nullable String named(String name) {
    return name.isEmpty() ? null : name;
  }

  private static Locality.Phase phase(SiteCounts.Group<String> group, ReuseDistances distances) {
    return new Locality.Phase(
        group.key(), group.counts(), group.start(), group.collectionsBefore(), distances);
  }

  private Locality.SiteFigures figures(int site, PartCounts counts) {
    Strides steps = strides.of(site);
    if (steps != null && pass.input().sample() != null) {
      steps = steps.over(counts.references());
    }
    return new Locality.SiteFigures(site, catalog.site(site), counts, steps);
  }

  private static <K, R> List<R> worstFirst(
      List<SiteCounts.Group<K>> groups, BiFunction<K, PartCounts, R> row) {
    return groups.stream()
        .sorted(
            Comparator.<SiteCounts.Group<K>>comparingLong(group -> -group.counts().faults())
                .thenComparingLong(group -> -group.counts().references()))
        .map(group -> row.apply(group.key(), group.counts()))
        .toList();
  }
}
