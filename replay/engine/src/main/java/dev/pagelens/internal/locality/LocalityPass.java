package dev.pagelens.internal.locality;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.policy.own.PolicyFailure;
import dev.pagelens.internal.reference.BatchConsumer;
import dev.pagelens.internal.reference.Pipeline;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.reference.ReferenceString.Extent;
import dev.pagelens.internal.replay.FrameCounts;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.trace.Catalog;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures a {@link Locality}. Call {@link #run}; or, to share the pass with other consumers, open
 * the string with {@code ORIGIN} and {@code ACCESS} (and {@code NEXT_USE} if the policy needs the
 * future), run {@link #consumers} with the others in one {@link Pipeline}, and take {@link
 * #result}.
 */
public final class LocalityPass {
  /** Meters work in stretches this long, so that the JIT compiles each loop as a method, early. */
  static final int STRETCH = 1024;

  /**
   * What to measure.
   *
   * @param frames 0 for {@link FrameCounts#typical}; ignored by a variable-memory policy
   * @param windows of the working set, in references; none for those that suit the length
   */
  public record Settings(PolicyFactory policy, int frames, List<Long> windows) {
    /** LRU, with frames and windows that suit the string. */
    public static Settings defaults() {
      return new Settings(Policies.parse("lru"), 0, List.of());
    }
  }

  private final Extent extent;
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

  /** Prepares for a stream of this string. Costs a pass if the string's extent is not yet known. */
  public LocalityPass(ReferenceString string, ReferenceStream stream, Settings settings) {
    extent = string.extent();
    pageSize = string.input().holdsPages() ? 0 : string.pageSize();
    policy = Sweep.timed(settings.policy(), string);
    frames = settings.frames() > 0 ? settings.frames() : FrameCounts.typical(extent.pages());
    catalog = stream.catalog();
    // Frames beyond one for each page stay empty, and so change no count.
    int useful =
        Math.max(1, policy.variableMemory() ? extent.pages() : Math.min(frames, extent.pages()));
    memory = Memory.of(policy, useful);
    sites = SiteCounts.ofSites(catalog);
    threads = SiteCounts.ofThreads(catalog);
    fetches = new FetchMeter(memory, useful, pageSize, sites, threads);
    reuse = new ReuseMeter(extent.pages(), catalog);
    strides = new StrideMeter(catalog);
    List<Long> windows = settings.windows();
    workingSets =
        new WorkingSetMeter(
            extent, windows.isEmpty() ? WorkingSets.windowsSuiting(extent.references()) : windows);
  }

  /** Measures the string in a pass of its own. */
  public static Locality run(ReferenceString string, Settings settings) {
    try (ReferenceStream stream =
        settings.policy().needsFuture()
            ? string.open(Column.ORIGIN, Column.ACCESS, Column.NEXT_USE)
            : string.open(Column.ORIGIN, Column.ACCESS)) {
      LocalityPass pass = new LocalityPass(string, stream, settings);
      try {
        Pipeline.run(stream, pass.consumers());
      } catch (BadInputException e) {
        throw PolicyFailure.named(e, stream.pages()::name);
      }
      return pass.result();
    }
  }

  /** The consumers that must see the whole stream, the slowest first. */
  public List<BatchConsumer> consumers() {
    return pageSize == 0
        ? List.of(reuse, fetches, sites, threads, workingSets)
        : List.of(reuse, fetches, strides, sites, threads, workingSets);
  }

  /** The figures, once the stream has ended. */
  public Locality result() {
    PageUse pageUse = fetches.finish();
    return new Locality(
        pageSize,
        policy.name(),
        policy.variableMemory() ? memory.peakResident() : frames,
        policy.variableMemory(),
        new PartCounts(
            extent.references(),
            extent.pages(),
            memory.faults(),
            memory.coldFaults(),
            fetches.usedBytes()),
        sites.groups(site -> named(catalog.site(site).phase())).stream().map(this::phase).toList(),
        worstFirst(sites.groups(site -> SourceLine.of(catalog.site(site))), Locality.Line::new),
        worstFirst(sites.groups(site -> named(catalog.site(site).target())), Locality.Named::new),
        worstFirst(threads.groups(thread -> named(catalog.thread(thread))), Locality.Named::new),
        worstFirst(sites.groups(site -> site), this::figures),
        reuse.whole(),
        workingSets.result(),
        pageUse,
        sites.collections(),
        catalog);
  }

  private static @Nullable String named(String name) {
    return name.isEmpty() ? null : name;
  }

  private Locality.Phase phase(SiteCounts.Group<String> group) {
    return new Locality.Phase(
        group.key(),
        group.counts(),
        group.start(),
        group.collectionsBefore(),
        reuse.of(group.key()));
  }

  private Locality.SiteFigures figures(int site, PartCounts counts) {
    return new Locality.SiteFigures(site, catalog.site(site), counts, strides.of(site));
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
