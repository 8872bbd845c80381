package dev.pagelens.internal.replay.victim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.steps.ReplayStep;
import dev.pagelens.internal.replay.steps.Snapshot;
import dev.pagelens.internal.replay.steps.StepTable;
import dev.pagelens.internal.replay.steps.SteppedSweep;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VictimFinderTest {
  private static final int LENGTH = 60;

  /** Writes down the state before each eviction of a replay, and asks for the victim from that. */
  @Property(tries = 4, seed = "1")
  void theTableOfAReplaysStateGivesItsNextVictim(@ForAll long seed) {
    Random random = new Random(seed);
    int frames = 2 + random.nextInt(4);
    long[] pages = random.longs(LENGTH, 0, frames + 3).toArray();
    boolean[] writes = new boolean[LENGTH];
    IntStream.range(0, LENGTH).forEach(i -> writes[i] = random.nextInt(3) == 0);
    List<String> policies =
        List.of(
            "opt",
            "fifo",
            "lifo",
            "lru",
            "mru",
            "lfu",
            "mfu:ties=lru",
            "nru:tick=3",
            "nru:tick=4:order=mr:ties=lru",
            "second-chance",
            "clock",
            "enhanced-clock",
            "two-handed-clock",
            "nfu:tick=2:ties=newest",
            "aging:bits=3:tick=2",
            "aging:bits=2:tick=3:use-r=0:ties=lowest-frame",
            "wsclock:tau=2");
    try (ReferenceString string = new ReferenceString(ArrayInput.ofPages(pages, writes), 1)) {
      for (StepTable table :
          SteppedSweep.tables(
              string,
              policies.stream().map(Policies::parse).toList(),
              List.of(frames),
              Preload.NONE,
              SteppedSweep.Range.ALL)) {
        check(table);
      }
    }
  }

  private static void check(StepTable table) {
    Map<String, Long> loaded = new HashMap<>();
    Map<String, Long> used = new HashMap<>();
    Snapshot state = table.start();
    int evictions = 0;
    for (ReplayStep step : table.steps()) {
      if (!step.evictions().isEmpty()) {
        evictions++;
        List<String> coming =
            table.steps().stream().skip(step.number()).map(ReplayStep::page).toList();
        StateTable given =
            StateTableReader.read("table", text(state, loaded, used))
                .at("now", step.number())
                .followedBy(coming);
        VictimChoice choice = VictimFinder.find(given, Policies.parse(table.policy()));
        assertThat(List.of(choice.victim(), choice.writeback(), Set.copyOf(choice.cleaned())))
            .as("%s at step %d", table.policy(), step.number())
            .containsExactly(
                step.evictions().get(0).page(),
                step.evictions().get(0).writeback(),
                Set.copyOf(step.cleaned()));
      }
      used.put(step.page(), step.number());
      if (step.fault()) {
        loaded.put(step.page(), step.number());
      }
      state = step.ticks().isEmpty() ? step.after() : step.ticks().get(0);
    }
    assertThat(evictions).isPositive();
  }

  private static String text(Snapshot state, Map<String, Long> loaded, Map<String, Long> used) {
    StringBuilder text = new StringBuilder("Page,Loaded,Last use,R,M,Counter,Hand\n");
    List<String> queue = state.lists().get("queue, head first");
    int hand = state.hands().getOrDefault("hand", state.hands().getOrDefault("back hand", -1));
    for (int frame = 0; frame < state.frames().size(); frame++) {
      String page = state.frames().get(frame);
      int at = frame;
      BiFunction<String, Object, Object> note =
          (label, otherwise) ->
              state.perFrame().containsKey(label) ? state.perFrame().get(label).get(at) : otherwise;
      Stream<Object> cells =
          Stream.of(
              page,
              queue == null ? loaded.get(page) : queue.indexOf(page),
              note.apply("stamp", used.get(page)),
              note.apply("R", 0),
              state.dirty().get(frame),
              note.apply("counter", note.apply("count", 1)),
              frame == hand);
      text.append(cells.map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }
    return text.toString();
  }
}
