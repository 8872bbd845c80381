package dev.pagelens.internal.report;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.view.Json;
import java.util.List;

/** The totals and LRU curves of two traces, together. */
final class ComparisonSection {
  private static final int MOST_POINTS = 300;

  private ComparisonSection() {}

  static Section of(List<AnalysedTrace> subjects) {
    AnalysedTrace first = subjects.get(0);
    return new Section(
        "comparison",
        "Comparison",
        "What changed",
        SectionJson.about(
            first.survey().locality(),
            "frames",
            first.survey().frames(),
            "traces",
            subjects.stream().map(ComparisonSection::trace).toList()));
  }

  private static Object trace(AnalysedTrace subject) {
    Locality locality = subject.survey().locality();
    return Json.object(
        "name", ClippedText.name(subject.name()),
        "counts", SectionJson.counts(locality, locality.total()),
        "curve",
            locality.reuse().lruCurve(MOST_POINTS).stream()
                .map(point -> List.of((long) point.frames(), point.faults()))
                .toList());
  }
}
