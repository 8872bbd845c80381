package dev.pagelens.internal.locality.findings;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.PartCounts;
import dev.pagelens.internal.locality.UnitWords;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.trace.Op;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Compares the phase that faults most with the best of those that do a like amount of work. */
final class PhaseContrast {
  private PhaseContrast() {}

  static List<Finding> find(Locality locality) {
    // main is only whatever lies between the phases.
    List<Locality.Phase> phases =
        locality.phases().stream()
            .filter(phase -> !phase.name().equals("main"))
            .sorted(Comparator.comparingLong(phase -> phase.counts().faults()))
            .toList();
    if (phases.isEmpty()) {
      return List.of();
    }
    Locality.Phase worst = phases.get(phases.size() - 1);
    PartCounts counts = worst.counts();
    if (!Findings.refaultsOften(counts) || 4 * counts.faults() < locality.total().faults()) {
      return List.of();
    }
    return phases.stream()
        .filter(other -> farBetter(other.counts(), counts) && comparable(locality, worst, other))
        .limit(1)
        .map(
            best ->
                new Finding(Finding.Kind.CONTRAST, text(locality, worst, best), worst.name(), null))
        .toList();
  }

  /**
   * Alike in length, in how much they write (which tells filling from summing), and in either the
   * amount or the kind of their data.
   */
  private static boolean comparable(Locality locality, Locality.Phase one, Locality.Phase other) {
    return within(one.counts().references(), other.counts().references(), 4)
        && Math.abs(writeShare(locality, one) - writeShare(locality, other)) < 0.25
        && (within(one.counts().pages(), other.counts().pages(), 16)
            || sharesData(locality, one, other));
  }

  private static double writeShare(Locality locality, Locality.Phase phase) {
    return sitesOf(locality, phase)
            .filter(figures -> Op.writes(figures.site().op().code()))
            .mapToDouble(figures -> figures.counts().references())
            .sum()
        / phase.counts().references();
  }

  /** Whether the other phase spends a good part of its time on the data that one faults on most. */
  private static boolean sharesData(Locality locality, Locality.Phase one, Locality.Phase other) {
    String target =
        sitesOf(locality, one).map(figures -> figures.site().target()).findFirst().orElse("");
    long references =
        sitesOf(locality, other)
            .filter(figures -> figures.site().target().equals(target))
            .mapToLong(figures -> figures.counts().references())
            .sum();
    // Arrays of one type are too common to tell that two phases work on the same thing.
    return target.contains(".")
        && !target.endsWith("]")
        && 4 * references >= other.counts().references();
  }

  private static Stream<Locality.SiteFigures> sitesOf(Locality locality, Locality.Phase phase) {
    return locality.sites().stream().filter(figures -> figures.site().phase().equals(phase.name()));
  }

  /** At most half the faults, and not merely for being shorter. */
  private static boolean farBetter(PartCounts one, PartCounts other) {
    return 2 * one.faults() <= other.faults()
        && 1.5 * one.faults() / one.references() <= (double) other.faults() / other.references();
  }

  private static boolean within(long one, long other, double factor) {
    return one <= factor * other && other <= factor * one;
  }

  private static String text(Locality locality, Locality.Phase worst, Locality.Phase best) {
    UnitWords words = locality.words();
    PartCounts bad = worst.counts();
    PartCounts good = best.counts();
    String faults =
        good.faults() == 0
            ? "%s causes %s and %s none"
                .formatted(worst.name(), words.faults(bad.faults()), best.name())
            : "%s causes %s as many %s as %s (%s against %s)"
                .formatted(
                    worst.name(),
                    NumberPhrases.times((double) bad.faults() / good.faults()),
                    words.faults(),
                    best.name(),
                    Amounts.count(bad.faults()),
                    Amounts.count(good.faults()));
    String text = faults + ", with " + length(bad.references(), good.references()) + ".";
    if (bad.pages() >= 2 * good.pages()) {
      text +=
          " Its data is spread over %s, against %s."
              .formatted(words.pages(bad.pages()), Amounts.count(good.pages()));
    }
    if (worst.collectionsBefore() != best.collectionsBefore()
        && sharesData(locality, worst, best)) {
      text += " The garbage collector, which can move objects, ran between their starts.";
    }
    return text;
  }

  private static String length(long references, long others) {
    if (within(references, others, 1.1)) {
      return (references == others ? "" : "about ") + "the same number of references";
    }
    return references < others
        ? "fewer references"
        : NumberPhrases.times((double) references / others) + " as many references";
  }
}
