package dev.pagelens.internal.locality.findings;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.PartCounts;
import dev.pagelens.internal.locality.SourceLine;
import dev.pagelens.internal.locality.Strides;
import dev.pagelens.internal.locality.UnitWords;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.trace.Site;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names the lines that cause much of the faulting, where their steps explain why. */
final class CostlyLines {
  /** A fetched page is wasted if no more than this share of it is used. */
  static final double LITTLE_USE = 0.25;

  private static final double WORTH_NAMING = 0.15;
  private static final int MOST = 3;

  /** Sites that one sentence covers. The stride is 0 where there is none. */
  private record Pattern(Finding.Kind kind, SourceLine source, String target, long stride) {}

  /** The sums over a pattern's sites, and their phase if they have only one. */
  private record Cost(
      long faults, long usedBytes, long steps, long toOtherPage, long withStride, String phase) {
    Cost plus(Cost other) {
      return new Cost(
          faults + other.faults,
          usedBytes + other.usedBytes,
          steps + other.steps,
          toOtherPage + other.toOtherPage,
          withStride + other.withStride,
          phase.equals(other.phase) ? phase : "");
    }
  }

  private CostlyLines() {}

  static List<Finding> find(Locality locality) {
    if (locality.pageUse() == null) {
      return List.of();
    }
    Map<Pattern, Cost> costs = new LinkedHashMap<>();
    for (Locality.SiteFigures figures : locality.sites()) {
      Site site = figures.site();
      PartCounts counts = figures.counts();
      SourceLine source = SourceLine.of(site);
      Strides strides = figures.strides();
      if (source == null || strides == null || !Findings.refaultsOften(counts)) {
        continue;
      }
      Finding.Kind kind = kindOf(strides, counts, site.size(), locality.pageSize());
      if (kind != null) {
        Long stride = kind == Finding.Kind.STRIDE ? strides.stride() : null;
        costs.merge(
            new Pattern(kind, source, site.target(), stride == null ? 0 : Math.abs(stride)),
            new Cost(
                counts.faults(),
                counts.usedBytes(),
                strides.steps(),
                strides.toOtherPage(),
                strides.withStride(),
                site.phase()),
            Cost::plus);
      }
    }
    return costs.entrySet().stream()
        .filter(entry -> entry.getValue().faults() >= WORTH_NAMING * locality.total().faults())
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().faults()))
        .limit(MOST)
        .map(entry -> finding(locality, entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Finding.@Nullable Kind kindOf(
      Strides strides, PartCounts counts, int size, long pageSize) {
    double used = counts.usedShare(pageSize);
    Long stride = strides.stride();
    double length = stride == null ? 0 : Math.abs((double) stride);
    // Short runs at random places have a usual stride too, but it is not what changes the page.
    if (2 * strides.withStride() * Math.min(1, length / pageSize) <= strides.toOtherPage()) {
      boolean leaps = 4 * strides.toOtherPage() >= strides.steps();
      return leaps && used <= LITTLE_USE ? Finding.Kind.SCATTER : null;
    }
    // A site that faults without changing its page is the victim of other sites.
    if (2 * strides.toOtherPage() < counts.faults()) {
      return null;
    }
    if (used <= LITTLE_USE && length > size) {
      return Finding.Kind.STRIDE;
    }
    return used >= 1 - LITTLE_USE && length < pageSize ? Finding.Kind.SWEEP : null;
  }

  private static Finding finding(Locality locality, Pattern pattern, Cost cost) {
    UnitWords words = locality.words();
    String page = words.page();
    String data = pattern.target().isEmpty() ? "memory" : pattern.target();
    // Where the pattern is nearly all of its line, quote the figures that the table of lines has.
    Optional<PartCounts> line =
        locality.lines().stream()
            .filter(one -> one.source().equals(pattern.source()))
            .map(Locality.Line::counts)
            .filter(counts -> cost.faults() >= 0.9 * counts.faults())
            .findFirst();
    long faults = line.map(PartCounts::faults).orElse(cost.faults());
    long usedBytes = line.map(PartCounts::usedBytes).orElse(cost.usedBytes());
    String used = NumberPhrases.share((double) usedBytes / faults / locality.pageSize());
    String who = line.isPresent() ? "It" : "That part of it";
    String blame =
        "causes %s of the %s"
            .formatted(
                NumberPhrases.share((double) faults / locality.total().faults()), words.faults());
    String waste =
        "%s %s, and only %s of each %s that it fetches is used.".formatted(who, blame, used, page);
    String text =
        switch (pattern.kind()) {
          case STRIDE ->
              "%s %s a step through %s, so %s. %s %s"
                  .formatted(
                      cost.withStride() < 0.9 * cost.steps() ? "usually jumps" : "jumps",
                      Amounts.bytes(pattern.stride()),
                      data,
                      landing(cost, page),
                      waste,
                      data.endsWith("]")
                          ? "Try to visit the elements in the order in which they are stored."
                          : "Other fields and objects fill the rest.");
          case SCATTER ->
              "jumps about in %s: %s of its steps land on another %s. %s"
                  .formatted(
                      data,
                      NumberPhrases.share((double) cost.toOtherPage() / cost.steps()),
                      page,
                      waste);
          default ->
              "goes through %s in order, and %s of each %s that it fetches is used. %s still %s, because the %s have been evicted by the time it reaches them."
                  .formatted(data, used, page, who, blame, words.pages());
        };
    String phase = cost.phase().isEmpty() ? null : cost.phase();
    return new Finding(
        pattern.kind(), subject(pattern.source()) + " " + text, phase, pattern.source());
  }

  private static String landing(Cost cost, String page) {
    double accesses = (double) cost.steps() / cost.toOtherPage();
    if (accesses < 1.5) {
      return (accesses < 1.01 ? "each access lands" : "most accesses land") + " on a new " + page;
    }
    return "it needs a new "
        + page
        + " about every "
        + Amounts.count(Math.round(accesses), "access");
  }

  static String subject(SourceLine source) {
    if (source.line() == 0) {
      return source.label();
    }
    String place = source.file().isEmpty() ? source.className() : source.file();
    String line = "Line " + source.line() + " of " + place;
    return source.method().isEmpty() ? line : line + ", in " + source.method() + ",";
  }
}
