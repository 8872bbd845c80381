package dev.pagelens.internal.report;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.view.Json;
import java.util.List;

/** The lines, data and threads with the most faults. */
final class RankingSection {
  private static final int MOST_ROWS = 10;

  private RankingSection() {}

  static boolean suits(Locality locality) {
    return !locality.lines().isEmpty()
        || !locality.targets().isEmpty()
        || locality.threads().size() > 1;
  }

  static Section of(Locality locality, LineIds ids) {
    List<?> lines =
        locality.lines().stream()
            .limit(MOST_ROWS)
            .map(
                line ->
                    Json.object(
                        "id", ids.of(line.source()),
                        "name", ClippedText.name(line.source().label()),
                        "method", ClippedText.name(line.source().method()),
                        "counts", SectionJson.counts(locality, line.counts())))
            .toList();
    return new Section(
        "ranking",
        "Ranking",
        "What causes the most " + locality.words().faults(),
        SectionJson.about(
            locality,
            "lines",
            lines,
            "targets",
            named(locality, locality.targets()),
            "threads",
            named(locality, locality.threads())));
  }

  private static List<?> named(Locality locality, List<Locality.Named> rows) {
    return rows.stream()
        .limit(MOST_ROWS)
        .map(
            row ->
                Json.object(
                    "name", ClippedText.name(row.name()),
                    "counts", SectionJson.counts(locality, row.counts())))
        .toList();
  }
}
