package dev.pagelens.internal.survey;

import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.FrameCounts;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.steps.ReplayStep;
import dev.pagelens.internal.replay.steps.StepTable;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import dev.pagelens.internal.survey.heat.AddressOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The steps of each policy through one window of a string.
 *
 * @param alone whether the window was replayed by itself from a small and empty memory, with its
 *     steps numbered from 1 and, in a trace of addresses, its pages lettered; otherwise the steps
 *     are those of the whole string
 * @param tables by policy, then by size
 */
public record Playback(Excerpt window, boolean alone, List<StepTable> tables) {
  /** The most references in a window. */
  public static final int MOST_STEPS = 200;

  /** More frames than this cannot be followed by eye. */
  public static final int MOST_FRAMES = ReplayStep.MOST_DRAWN;

  private static final int MOST_SIZES = 8;

  /** Keeps the tables of any number of policies well within {@link SteppedSweep#MOST_CELLS}. */
  private static final int MOST_FRAME_STEPS = 100_000;

  /**
   * Steps through a window: in place if {@code inPlace} and one of the sizes is small enough.
   *
   * @param sizes in order of preference
   */
  static Playback of(
      ReferenceString string,
      AddressOrder order,
      List<PolicyFactory> policies,
      List<Integer> sizes,
      Excerpt window,
      boolean inPlace) {
    int length = window.references().size();
    List<Integer> small = sizes.stream().filter(size -> size <= MOST_FRAMES).toList();
    // A variable-memory policy may hold any number of pages by the time that a late window starts.
    boolean bounded =
        window.start() == 0 || policies.stream().noneMatch(PolicyFactory::variableMemory);
    if (inPlace && bounded && !small.isEmpty()) {
      SteppedSweep.Range range =
          new SteppedSweep.Range(window.start() + 1, window.start() + length);
      return new Playback(window, false, tables(string, policies, small, range, length));
    }
    try (ReferenceString part = new ReferenceString(inputOf(string, window, order), 1)) {
      List<Integer> suiting = FrameCounts.suiting(Math.min(MOST_FRAMES, part.extent().pages()));
      return new Playback(
          window, true, tables(part, policies, suiting, SteppedSweep.Range.ALL, length));
    }
  }

  private static List<StepTable> tables(
      ReferenceString string,
      List<PolicyFactory> policies,
      List<Integer> sizes,
      SteppedSweep.Range range,
      int length) {
    List<Integer> kept = new ArrayList<>();
    long cost = 0;
    for (int size : sizes) {
      cost += (long) size * length * policies.size();
      if (kept.isEmpty() || (kept.size() < MOST_SIZES && cost <= MOST_FRAME_STEPS)) {
        kept.add(size);
      }
    }
    kept.sort(null);
    return SteppedSweep.tables(string, policies, kept, Preload.NONE, range);
  }

  private static Input inputOf(ReferenceString string, Excerpt window, AddressOrder order) {
    List<Excerpt.Reference> references = window.references();
    List<Integer> ranks = references.stream().map(Excerpt.Reference::rank).distinct().toList();
    long[] pages = new long[references.size()];
    boolean[] writes = new boolean[pages.length];
    for (int i = 0; i < pages.length; i++) {
      pages[i] = ranks.indexOf(references.get(i).rank());
      writes[i] = references.get(i).write();
    }
    // Nobody can tell seven-digit page numbers apart at a glance.
    IntFunction<String> names =
        string.input().holdsPages() ? page -> order.name(ranks.get(page)) : Playback::letters;
    return new Renamed(ArrayInput.ofPages(pages, writes), names);
  }

  /** A to Z, then AA, AB and so on. */
  private static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  private record Renamed(Input pages, IntFunction<String> names) implements Input {
    @Override
    public String name() {
      return pages.name();
    }

    @Override
    public String format() {
      return pages.format();
    }

    @Override
    public boolean holdsPages() {
      return true;
    }

    @Override
    public String pageName(long page) {
      return names.apply((int) page);
    }

    @Override
    public AccessStream open() {
      return pages.open();
    }
  }
}
