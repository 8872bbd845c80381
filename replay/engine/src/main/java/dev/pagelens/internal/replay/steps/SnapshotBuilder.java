package dev.pagelens.internal.replay.steps;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Takes one {@link Snapshot}. */
final class SnapshotBuilder implements PolicyState {
  private final Memory memory;
  private final List<Integer> shown;
  private final IntFunction<String> names;
  private final CellBudget budget;
  private final Map<String, List<@Nullable String>> perFrame = new LinkedHashMap<>();
  private final Map<String, Integer> hands = new LinkedHashMap<>();
  private final Map<String, List<String>> lists = new LinkedHashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Will show these frames, in this order. */
  SnapshotBuilder(
      Memory memory, List<Integer> shown, IntFunction<String> names, CellBudget budget) {
    this.memory = memory;
    this.shown = shown;
    this.names = names;
    this.budget = budget;
  }

  Snapshot take() {
    List<@Nullable String> pages = column(frame -> names.apply(memory.page(frame)));
    List<Boolean> dirty = new ArrayList<>(shown.size());
    for (int frame : shown) {
      dirty.add(memory.dirty(frame));
    }
    memory.policy().describe(this);
    return new Snapshot(pages, dirty, perFrame, hands, lists, values);
  }

  private List<@Nullable String> column(IntFunction<String> value) {
    budget.spend(shown.size() + 1);
    List<@Nullable String> column = new ArrayList<>(shown.size());
    for (int frame : shown) {
      column.add(memory.page(frame) == Frames.EMPTY ? null : value.apply(frame));
    }
    return column;
  }

  @Override
  public void perFrame(String label, IntFunction<String> value) {
    perFrame.put(label, column(value));
  }

  @Override
  public void hand(String label, int frame) {
    hands.put(label, shown.indexOf(frame));
  }

  @Override
  public void pages(String label, int[] pages) {
    budget.spend(pages.length);
    List<String> list = new ArrayList<>(pages.length);
    for (int page : pages) {
      list.add(names.apply(page));
    }
    lists.put(label, list);
  }

  @Override
  public void value(String label, String value) {
    values.put(label, value);
  }
}
