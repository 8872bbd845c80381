package dev.pagelens.internal.replay.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Inputs;
import dev.pagelens.internal.input.ReadOptions;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The moves that a clock face shows must lead from each state to the next. */
class HandMoveTest {
  private static StepTable table(Input input, String policy, int frames) {
    try (ReferenceString string = new ReferenceString(input, 4096)) {
      return SteppedSweep.run(
              string,
              List.of(Policies.parse(policy)),
              List.of(frames),
              Preload.NONE,
              SteppedSweep.Range.ALL)
          .tables()
          .get(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    // A lap that clears every R.
    "clock, 1 2 3 4, 3",
    // Laps that seek (0, 0), (0, 1) and (0, 0); the third passes the dirty page 1.
    "enhanced-clock, 1w 2 3 4, 7",
    // A lap that stamps every page and finds none old, then on to the first clean one.
    "wsclock, 1w 2 3 4, 4",
    // The front hand clears page 2 while the back hand passes page 1.
    "two-handed-clock:spread=1, 1 2 3 4, 1"
  })
  void theHandGoesAsFarAsOneCountsByHand(String policy, String refs, int moves) {
    assertThat(table(Inputs.typed(refs, ReadOptions.DEFAULT), policy, 3).steps().get(3).handMoves())
        .hasSize(moves);
  }

  @Property(tries = 60, seed = "5")
  void theHandsEndAtTheVictimAndChangeOnlyWhatTheyPass(@ForAll long seed) {
    Random random = new Random(seed);
    long[] pages = random.longs(60, 0, 9).toArray();
    boolean[] writes = new boolean[pages.length];
    IntStream.range(0, pages.length).forEach(i -> writes[i] = random.nextInt(3) == 0);
    int frames = 1 + random.nextInt(7);
    for (String policy :
        List.of(
            "clock",
            "clock:bits=2",
            "clock:tick=5",
            "two-handed-clock",
            "enhanced-clock",
            "enhanced-clock:rule=third-chance",
            "wsclock",
            "wsclock:tau=2")) {
      StepTable table = table(ArrayInput.ofPages(pages, writes), policy, frames);
      Snapshot before = table.start();
      for (ReplayStep step : table.steps()) {
        if (!step.evictions().isEmpty()) {
          check(before, step, frames);
        }
        before = step.ticks().isEmpty() ? step.after() : step.ticks().get(step.ticks().size() - 1);
      }
    }
  }

  private static void check(Snapshot before, ReplayStep step, int frames) {
    Map<String, List<String>> values = new HashMap<>();
    before.perFrame().forEach((label, column) -> values.put(label, new ArrayList<>(column)));
    List<Integer> hands = new ArrayList<>(before.hands().values());
    for (HandMove move : step.handMoves()) {
      for (HandMove.Change change : move.changes()) {
        assertThat(hands).contains(change.frame());
        assertThat(values.get(change.label()).set(change.frame(), change.to()))
            .isEqualTo(change.from());
      }
      hands.replaceAll(frame -> (frame + 1) % frames);
    }
    assertThat(hands.get(0)).isEqualTo(step.frame());
    assertThat(step.after().hands().values())
        .containsExactlyElementsOf(hands.stream().map(frame -> (frame + 1) % frames).toList());
    for (int frame = 0; frame < frames; frame++) {
      for (String label : hands.contains(frame) ? Set.<String>of() : values.keySet()) {
        assertThat(values.get(label).get(frame))
            .isEqualTo(step.after().perFrame().get(label).get(frame));
      }
    }
  }
}
