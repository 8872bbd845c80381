package dev.pagelens.internal.locality;

import dev.pagelens.internal.trace.Caller;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.DataName;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins sites whose strides would make rows that look alike, as those of several callers do. */
final class InstructionMerger {
  /**
   * One instruction in one phase.
   *
   * @param site without callers
   * @param twin counts the instructions before it that look the same, as in {@code a[i] + b[i]}
   */
  private record Code(Site site, int twin) {}

  /** What a user can tell of an instruction. */
  private record Appearance(@Nullable SourceLine line, String phase, Op op, String label) {}

  private record Member(
      Site site,
      Code code,
      List<Integer> pairs,
      @Nullable DataName data,
      String label,
      Strides strides) {
    Appearance appearance() {
      return new Appearance(SourceLine.of(site), site.phase(), site.op(), label);
    }
  }

  private final PairTotals totals;
  private final List<Member> members = new ArrayList<>();

  /** Takes the sites with the most faults first. Those without strides are left out. */
  InstructionMerger(PairTotals totals, Catalog catalog, List<Locality.SiteFigures> sites) {
    this.totals = totals;
    Map<Integer, List<Integer>> pairsOf = new HashMap<>();
    totals.bySite().forEach(site -> pairsOf.put(site.key(), site.owners()));
    List<Code> codes = codes(catalog);
    for (Locality.SiteFigures site : sites) {
      Strides strides = site.strides();
      if (strides != null) {
        List<Integer> pairs = Objects.requireNonNull(pairsOf.get(site.index()));
        members.add(
            new Member(
                site.site(),
                codes.get(site.index()),
                pairs,
                totals.mainData(pairs),
                totals.mainLabel(pairs),
                strides));
      }
    }
  }

  private static List<Code> codes(Catalog catalog) {
    Map<Site, Integer> seen = new HashMap<>();
    List<Code> codes = new ArrayList<>();
    for (int index = 0; index < catalog.siteCount(); index++) {
      Site site = catalog.site(index);
      codes.add(
          new Code(
              site.with(List.of()).inLoop(site.dependent(), 0), seen.merge(site, 1, Integer::sum)));
    }
    return codes;
  }

  /** A row for each instruction, or several where its callers give it different data or strides. */
  List<Locality.Instruction> byCode() {
    return merge(Member::code, member -> Arrays.asList(member.data(), member.strides().stride()));
  }

  /** Also joins the instructions of a line that have one label, such as those within a HashMap. */
  List<Locality.Instruction> byAppearance() {
    return merge(Member::appearance, member -> Optional.ofNullable(member.strides().stride()));
  }

  private List<Locality.Instruction> merge(
      Function<Member, Object> instructionOf, Function<Member, Object> rowOf) {
    List<Locality.Instruction> merged = new ArrayList<>();
    for (List<Member> instruction : grouped(members, instructionOf)) {
      List<Caller> common = sharedCallers(instruction);
      for (List<Member> row : grouped(instruction, rowOf)) {
        Member worst = row.get(0);
        List<Caller> callers = sharedCallers(row);
        merged.add(
            new Locality.Instruction(
                worst.site().with(callers),
                callers.size() > common.size() ? callers.get(common.size()) : null,
                worst.data(),
                worst.label(),
                totals.total(row.stream().flatMap(one -> one.pairs().stream()).toList()),
                sum(row)));
      }
    }
    merged.sort(Comparator.comparing(Locality.Instruction::counts, PartCounts.WORST_FIRST));
    return merged;
  }

  private static Collection<List<Member>> grouped(List<Member> all, Function<Member, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static List<Caller> sharedCallers(List<Member> row) {
    List<Caller> shared = row.get(0).site().callers();
    for (Member member : row) {
      int differs = Arrays.mismatch(shared.toArray(), member.site().callers().toArray());
      shared = differs < 0 ? shared : shared.subList(0, differs);
    }
    return shared;
  }

  private static Strides sum(List<Member> row) {
    return new Strides(
        row.stream().mapToLong(one -> one.strides().steps()).sum(),
        row.stream().mapToLong(one -> one.strides().toOtherPage()).sum(),
        row.get(0).strides().stride(),
        row.stream().mapToLong(one -> one.strides().withStride()).sum());
  }
}
