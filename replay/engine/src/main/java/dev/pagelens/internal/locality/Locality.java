package dev.pagelens.internal.locality;

import dev.pagelens.internal.input.Sample;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The locality of one reference string. A list is empty where the input lacks the names for it.
 *
 * @param pageSize bytes, or 0 where the input holds page numbers
 * @param policy the policy behind every count of faults, apart from LRU's curve
 * @param frames its frames; under a variable-memory policy, the most that it held
 * @param phases in order of first reference
 * @param lines most faults first, as are {@code targets}, {@code threads} and {@code sites}
 * @param sites those that made a reference
 * @param pageUse null where the input does not give the size of each access
 * @param collections times that the garbage collector ran
 * @param sample null unless the input is one; then the counts are estimates for the whole run
 */
public record Locality(
    long pageSize,
    String policy,
    int frames,
    boolean variableMemory,
    PartCounts total,
    List<Phase> phases,
    List<Line> lines,
    List<Named> targets,
    List<Named> threads,
    List<SiteFigures> sites,
    ReuseDistances reuse,
    WorkingSets workingSets,
    @Nullable PageUse pageUse,
    int collections,
    Catalog catalog,
    @Nullable Sample sample) {

  /**
   * A phase of the program.
   *
   * @param start references made before its first
   * @param collectionsBefore collections before its first reference
   * @param reuse of its references, within the whole string; distances above 2,047 are rounded up
   *     by at most 0.1 %
   */
  public record Phase(
      String name, PartCounts counts, long start, int collectionsBefore, ReuseDistances reuse) {}

  /** A line of source, over all phases. */
  public record Line(SourceLine source, PartCounts counts) {}

  /** A target, such as {@code Node.next}, or the threads of one name. */
  public record Named(String name, PartCounts counts) {}

  /**
   * One instruction in one phase.
   *
   * @param index its number in the catalog
   * @param strides null for allocations, bulk copies and inputs of page numbers
   */
  public record SiteFigures(int index, Site site, PartCounts counts, @Nullable Strides strides) {}

  /** What to call the parts of memory at this page size. */
  public UnitWords words() {
    return UnitWords.at(pageSize, !lines.isEmpty());
  }
}
