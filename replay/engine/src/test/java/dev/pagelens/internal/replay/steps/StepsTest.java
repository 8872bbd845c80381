package dev.pagelens.internal.replay.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Outcome;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.PreloadReader;
import dev.pagelens.internal.replay.Sweep;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StepsTest {
  private static final List<Integer> FRAMES = List.of(4);

  static Stream<String> policies() {
    return Stream.concat(
        Policies.names().stream(), Stream.of("working-set:window=4", "pff:gap=2", "wsclock:tau=1"));
  }

  private static ReferenceString random(long seed, int length) {
    Random random = new Random(seed);
    boolean[] writes = new boolean[length];
    for (int i = 0; i < length; i++) {
      writes[i] = random.nextInt(3) == 0;
    }
    return new ReferenceString(
        ArrayInput.ofPages(random.longs(length, 10, 19).toArray(), writes), 1);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void stepsExplainEveryChangeAndAddUpToTheFastLoopsCounts(String name) {
    List<PolicyFactory> policy = List.of(Policies.parse(name));
    for (int seed = 0; seed < 6; seed++) {
      try (ReferenceString string = random(seed, 60)) {
        Input wanted =
            ArrayInput.ofPages(new long[] {12, 99, 10}, new boolean[] {false, true, true});
        Preload preload = seed % 2 == 0 ? Preload.NONE : PreloadReader.read(wanted, string);
        SteppedSweep steps =
            SteppedSweep.run(string, policy, FRAMES, preload, SteppedSweep.Range.ALL);
        Outcome fast = Sweep.run(string, policy, FRAMES, preload).outcomes().get(0);
        assertThat(steps.sweep().outcomes()).containsExactly(fast);
        check(steps.tables().get(0), fast);
      }
    }
  }

  private static void check(StepTable table, Outcome counts) {
    Set<String> resident = new HashSet<>(table.start().frames());
    resident.remove(null);
    long faults = 0;
    long writebacks = 0;
    for (ReplayStep step : table.steps()) {
      assertThat(resident.add(step.page())).isEqualTo(step.fault());
      for (ReplayStep.Eviction eviction : step.evictions()) {
        assertThat(resident.remove(eviction.page())).isTrue();
        assertThat(eviction.reason()).contains(eviction.page()).endsWith(".");
      }
      assertThat(step.after().frames().stream().filter(Objects::nonNull))
          .containsExactlyInAnyOrderElementsOf(resident);
      assertThat(step.after().frames().get(step.frame())).isEqualTo(step.page());
      faults += step.fault() ? 1 : 0;
      writebacks += step.writebacks().size();
    }
    assertThat(List.of(faults, writebacks)).containsExactly(counts.faults(), counts.writebacks());
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aRangeIsAStretchOfTheWholeTable(String name) {
    // It starts just after a batch, which the longer range takes step by step.
    int edge = 1 << 14;
    List<PolicyFactory> policy = List.of(Policies.parse(name));
    try (ReferenceString string = random(1, edge + 50)) {
      List<ReplayStep> longer = table(string, policy, edge - 9, edge + 40).steps();
      StepTable part = table(string, policy, edge + 1, edge + 30);
      assertThat(part.steps()).isEqualTo(longer.subList(10, 40));

      assertThat(part.start().frames()).isEqualTo(longer.get(9).after().frames());
    }
  }

  private static StepTable table(
      ReferenceString string, List<PolicyFactory> policy, long first, long last) {
    return SteppedSweep.tables(
            string, policy, FRAMES, Preload.NONE, new SteppedSweep.Range(first, last))
        .get(0);
  }

  @Test
  void theFirstDifferenceIsWhereTheTablesPart() {
    List<PolicyFactory> pair = List.of(Policies.parse("lru"), Policies.parse("opt"));
    for (int seed = 0; seed < 20; seed++) {
      try (ReferenceString string = random(seed, 60)) {
        List<StepTable> tables =
            SteppedSweep.tables(string, pair, FRAMES, Preload.NONE, SteppedSweep.Range.ALL);
        List<ReplayStep> lru = tables.get(0).steps();
        List<ReplayStep> opt = tables.get(1).steps();
        int at = 0;
        while (lru.get(at).after().frames().equals(opt.get(at).after().frames())) {
          at++;
        }
        FirstDifference found =
            FirstDifference.first(string, pair.get(0), pair.get(1), 4, Preload.NONE);
        assertThat(found.step()).isEqualTo(at + 1);
        assertThat(found.victim().page()).isEqualTo(lru.get(at).evictions().get(0).page());
        assertThat(found.reason()).isEqualTo(opt.get(at).evictions().get(0).reason());
      }
    }
  }
}
