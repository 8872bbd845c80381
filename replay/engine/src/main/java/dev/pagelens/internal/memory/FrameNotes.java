package dev.pagelens.internal.memory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** What a policy shows beside its frames, such as R bits, and where its hands point. */
public final class FrameNotes implements PolicyState {
  private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
  private final Map<String, Integer> hands = new LinkedHashMap<>();

  private FrameNotes() {}

  /** The hands are those of this moment; a column is read from the policy whenever it is asked. */
  public static FrameNotes of(Policy policy) {
    FrameNotes notes = new FrameNotes();
    policy.describe(notes);
    return notes;
  }

  /** The labels of the columns, in the policy's order. */
  public List<String> labels() {
    return List.copyOf(columns.keySet());
  }

  /** An occupied frame's value; empty if the policy has no such column. */
  public String note(String label, int frame) {
    IntFunction<String> column = columns.get(label);
    return column == null ? "" : column.apply(frame);
  }

  /** The frame that each hand points at, by its label. */
  public Map<String, Integer> hands() {
    return hands;
  }

  @Override
  public void perFrame(String label, IntFunction<String> value) {
    columns.put(label, value);
  }

  @Override
  public void hand(String label, int frame) {
    hands.put(label, frame);
  }

  @Override
  public void pages(String label, int[] pages) {}

  @Override
  public void value(String label, String value) {}
}
