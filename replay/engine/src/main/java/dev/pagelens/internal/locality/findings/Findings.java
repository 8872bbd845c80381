package dev.pagelens.internal.locality.findings;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.PageUse;
import dev.pagelens.internal.locality.PartCounts;
import dev.pagelens.internal.locality.UnitWords;
import java.util.ArrayList;
import java.util.List;

/** Applies every rule. */
public final class Findings {
  /** With fewer faults than this, a share or a ratio may be chance. */
  static final int FEWEST_FAULTS = 100;

  private Findings() {}

  /** What the figures show, the most useful first; possibly nothing. */
  public static List<Finding> of(Locality locality) {
    List<Finding> findings = new ArrayList<>(PhaseContrast.find(locality));
    List<Finding> lines = CostlyLines.find(locality);
    findings.addAll(lines.isEmpty() ? wastedPages(locality) : lines);
    findings.addAll(MemoryNeeds.find(locality));
    findings.addAll(coldFaults(locality));
    return findings;
  }

  /** Whether there are enough faults to judge, and mostly on pages that had been in memory. */
  static boolean refaultsOften(PartCounts counts) {
    return counts.faults() >= FEWEST_FAULTS && 2 * counts.coldFaults() < counts.faults();
  }

  private static List<Finding> wastedPages(Locality locality) {
    PageUse use = locality.pageUse();
    if (use == null || use.share() > CostlyLines.LITTLE_USE || !refaultsOften(locality.total())) {
      return List.of();
    }
    UnitWords words = locality.words();
    String text =
        "Only %s of a fetched %s is used, on average: data that is used together does not lie together."
            .formatted(NumberPhrases.share(use.share()), words.page());
    return List.of(new Finding(Finding.Kind.PAGE_USE, text, null, null));
  }

  private static List<Finding> coldFaults(Locality locality) {
    PartCounts total = locality.total();
    if (total.faults() < FEWEST_FAULTS || total.coldFaults() < 0.9 * total.faults()) {
      return List.of();
    }
    UnitWords words = locality.words();
    String which =
        total.coldFaults() == total.faults()
            ? "All"
            : NumberPhrases.share((double) total.coldFaults() / total.faults())
                    .replace("over", "Over")
                + " of the";
    String text =
        "%s %s are first uses of a %s, which no policy and no number of %s can avoid."
            .formatted(which, words.faults(), words.page(), words.frames());
    for (Locality.Line line : locality.lines()) {
      long first = line.counts().coldFaults();
      if (2 * first > total.faults()) {
        String blame =
            " %s is the first to use %s; only creating or touching less data would help."
                .formatted(
                    CostlyLines.subject(line.source()),
                    NumberPhrases.sized(words.pages(first), first, locality.pageSize()));
        return List.of(new Finding(Finding.Kind.COLD, text + blame, null, line.source()));
      }
    }
    return List.of(new Finding(Finding.Kind.COLD, text, null, null));
  }
}
