package dev.pagelens.internal.report;

import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.survey.Survey;
import dev.pagelens.internal.survey.curves.FaultCurves;
import dev.pagelens.internal.view.Json;
import java.util.List;

/** The fault curves of the policies, against OPT if it was replayed. */
final class PoliciesSection {
  private static final int MOST_ANOMALIES = 3;

  private PoliciesSection() {}

  static Section of(Survey survey) {
    List<?> curves =
        survey.curves().curves().stream()
            .map(
                curve ->
                    Json.object(
                        "policy", ClippedText.name(curve.policy()),
                        "dense", curve.dense(),
                        "variable", curve.variableMemory(),
                        "points", curve.points().stream().map(PoliciesSection::point).toList(),
                        "compared", point(curve.at(survey.frames()))))
            .toList();
    List<?> anomalies =
        survey.curves().anomalies().stream()
            .limit(MOST_ANOMALIES)
            .map(
                anomaly ->
                    Json.object(
                        "policy", ClippedText.name(anomaly.smaller().policy()),
                        "smaller", point(anomaly.smaller()),
                        "larger", point(anomaly.larger())))
            .toList();
    return new Section(
        "policies",
        "Policies",
        "Would more memory or another policy help?",
        SectionJson.about(
            survey.locality(),
            "frames",
            survey.frames(),
            "curves",
            curves,
            "cliff",
            survey.curves().cliff(),
            "anomalies",
            anomalies));
  }

  private static List<Number> point(Outcome outcome) {
    return List.of(outcome.frames(), outcome.faults());
  }

  private static List<Number> point(FaultCurves.Point point) {
    return List.of(point.frames(), point.faults());
  }
}
