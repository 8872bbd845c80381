package dev.pagelens.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.replay.Outcome;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Every policy, at parameters drawn at random, against its naive model. */
class NaiveModelTest {
  @Property(seed = "1", tries = 150)
  void choosesTheSameVictims(@ForAll long seed, @ForAll @IntRange(min = 1, max = 24) int frames) {
    compare(new SplittableRandom(seed), frames, 200, false);
  }

  @Property(seed = "2", tries = 150)
  void agreesAmidPreloadsDiscardsCleaningAndTicks(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int frames) {
    compare(new SplittableRandom(seed), frames, 200, true);
  }

  @Property(seed = "3", tries = 2)
  void agreesWithHundredsOfFrames(
      @ForAll long seed, @ForAll @IntRange(min = 200, max = 260) int frames) {
    compare(new SplittableRandom(seed), frames, 2500, seed % 2 == 0);
  }

  @Property(seed = "4", tries = 20)
  void countsTheSameInASweepFoldedOrNot(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int frames) {
    var random = new SplittableRandom(seed);
    Workload workload = Workload.random(random, 1500, frames + 1 + random.nextInt(2 * frames));
    List<String> spellings =
        Models.names().stream().map(n -> Workload.spelling(n, random)).toList();
    List<Outcome> expected = spellings.stream().map(s -> outcome(s, frames, workload)).toList();
    assertThat(workload.sweep(spellings, List.of(frames))).isEqualTo(expected);
  }

  private static Model model(String spelling, int frames, Workload workload) {
    return Models.of(
        spelling, Policies.parse(spelling).variableMemory() ? workload.pageCount() : frames);
  }

  private static Outcome outcome(String spelling, int frames, Workload workload) {
    Model model = model(spelling, frames, workload);
    IntStream.range(0, workload.pages().length).forEach(i -> workload.step(i, model));
    boolean variable = Policies.parse(spelling).variableMemory();
    return new Outcome(
        spelling,
        variable ? model.residentPeak : frames,
        model.faults,
        model.now - model.faults,
        LongStream.of(workload.pages()).distinct().count(),
        model.evictions,
        model.writebacks,
        variable,
        variable ? (double) model.residentSum / model.now : frames);
  }

  private static void compare(SplittableRandom random, int frames, int length, boolean meddle) {
    Workload workload = Workload.random(random, length, frames + 1 + random.nextInt(3 * frames));
    for (String name : Models.names()) {
      String spelling = Workload.spelling(name, random);
      Model model = model(spelling, frames, workload);
      Watched real = new Watched(spelling, frames);
      for (int page = meddle ? random.nextInt(frames + 1) - 1 : -1; page >= 0; page--) {
        boolean dirty = random.nextBoolean();
        model.load(page, dirty, workload.useFrom(0, page));
        real.memory.preload(page, dirty, workload.useFrom(0, page));
      }
      for (int i = 0; i < length; i++) {
        workload.step(i, model);
        workload.step(i, real.memory);
        while (meddle && random.nextInt(6) == 0) {
          meddle(random, model, real.memory, random.nextInt(workload.pageCount()));
        }
      }
      assertThat(real.log).as(spelling).isEqualTo(model.log);
      assertThat(real.memory.faults()).as(spelling).isEqualTo(model.faults);
      assertThat(real.memory.writebacks()).as(spelling).isEqualTo(model.writebacks);
    }
  }

  private static void meddle(SplittableRandom random, Model model, Memory memory, int id) {
    Model.Page page = model.resident.get(id);
    if (page == null || memory.frameOf(id) < 0) {
      model.tick();
      memory.tick();
    } else if (random.nextBoolean()) {
      model.discard(page);
      memory.discard(id);
    } else {
      model.clean(page);
      memory.clean(memory.frameOf(id));
    }
  }
}
