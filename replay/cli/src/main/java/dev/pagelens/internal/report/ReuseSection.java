package dev.pagelens.internal.report;

import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.survey.Survey;
import dev.pagelens.internal.survey.curves.ReuseBars;
import dev.pagelens.internal.view.Json;
import java.util.List;

/** The working set over time, and the reuse distances. */
final class ReuseSection {
  private ReuseSection() {}

  static Section of(Survey survey) {
    Locality locality = survey.locality();
    List<?> windows =
        locality.workingSets().series().stream()
            .map(series -> Json.object("window", series.window(), "sizes", series.sizes()))
            .toList();
    List<?> buckets =
        ReuseBars.of(locality.reuse(), survey.frames()).stream()
            .map(
                bucket ->
                    Json.object(
                        "from", bucket.from(),
                        "to", bucket.to(),
                        "references", bucket.references()))
            .toList();
    return new Section(
        "reuse",
        "Working set",
        "How much memory does it need?",
        SectionJson.about(
            locality,
            "frames",
            survey.frames(),
            "times",
            locality.workingSets().times(),
            "windows",
            windows,
            "buckets",
            buckets));
  }
}
