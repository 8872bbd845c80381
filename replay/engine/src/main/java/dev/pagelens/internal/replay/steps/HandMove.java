package dev.pagelens.internal.replay.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hands of a clock go on by one frame, and change these values as they do. */
public record HandMove(List<Change> changes) {
  /** A value beside a frame, under one of the labels of {@link Snapshot#perFrame}. */
  public record Change(int frame, String label, String from, String to) {}

  /** The move that turns one state of the same pages into another. */
  static HandMove between(Snapshot before, Snapshot after) {
    List<Change> changes = new ArrayList<>();
    for (Map.Entry<String, List<@Nullable String>> column : after.perFrame().entrySet()) {
      List<@Nullable String> earlier =
          Objects.requireNonNull(before.perFrame().get(column.getKey()));
      for (int frame = 0; frame < earlier.size(); frame++) {
        String from = earlier.get(frame);
        String to = column.getValue().get(frame);
        if (from != null && to != null && !from.equals(to)) {
          changes.add(new Change(frame, column.getKey(), from, to));
        }
      }
    }
    return new HandMove(changes);
  }
}
