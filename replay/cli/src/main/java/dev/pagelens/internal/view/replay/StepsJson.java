package dev.pagelens.internal.view.replay;

import dev.pagelens.internal.replay.steps.ReplayStep;
import dev.pagelens.internal.replay.steps.ReplayStep.Eviction;
import dev.pagelens.internal.replay.steps.Snapshot;
import dev.pagelens.internal.replay.steps.StepTable;
import dev.pagelens.internal.view.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that {@code --steps} adds to a result. */
final class StepsJson {
  private StepsJson() {}

  static Map<String, @Nullable Object> of(StepTable table) {
    return Json.object(
        "conventions", table.conventions(),
        "start", of(table.start()),
        "steps", table.steps().stream().map(StepsJson::of).toList());
  }

  private static Map<String, @Nullable Object> of(ReplayStep step) {
    List<Eviction> evictions = step.evictions();
    Map<String, @Nullable Object> object =
        Json.object(
            "step", step.number(),
            "page", step.page(),
            "write", step.write(),
            "fault", step.fault(),
            "victim", evictions.isEmpty() ? null : evictions.get(0).page(),
            "victims", evictions.stream().map(Eviction::page).toList(),
            "reasons", evictions.stream().map(Eviction::reason).toList(),
            "writebacks", step.writebacks());
    object.putAll(of(step.after()));
    object.put("ticks", step.ticks().stream().map(StepsJson::of).toList());
    return object;
  }

  private static Map<String, @Nullable Object> of(Snapshot snapshot) {
    List<Object> state = new ArrayList<>();
    add(state, "per-frame", snapshot.perFrame());
    add(state, "hand", snapshot.hands());
    add(state, "pages", snapshot.lists());
    add(state, "value", snapshot.values());
    return Json.object("frames", snapshot.frames(), "dirty", snapshot.dirty(), "state", state);
  }

  /** Labels are words for people, so they are values here and never keys. */
  private static void add(List<Object> state, String kind, Map<String, ?> entries) {
    entries.forEach(
        (label, value) -> state.add(Json.object("kind", kind, "label", label, "value", value)));
  }
}
