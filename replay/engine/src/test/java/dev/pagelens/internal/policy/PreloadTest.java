package dev.pagelens.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.replay.Preload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PreloadTest {
  /** A timer counts from the string's first reference, so both sides get the same written ticks. */
  @Property(seed = "8", tries = 60)
  void preloadingPagesIsTheSameAsReferringToThemFirst(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int frames = 1 + random.nextInt(8);
    Workload workload = Workload.random(random, 60, frames + 1 + random.nextInt(frames));
    List<Integer> ids = new ArrayList<>(IntStream.range(0, workload.pageCount()).boxed().toList());
    Collections.shuffle(ids, new Random(seed));
    List<Preload.Page> pages =
        ids.stream()
            .limit(1 + random.nextInt(frames))
            .map(id -> new Preload.Page("", id, random.nextBoolean(), workload.useFrom(0, id)))
            .toList();
    for (String name : Policies.names()) {
      String spelling = Workload.spelling(name, random).replaceAll("tick=\\d+", "tick=0");
      var policy = Policies.parse(spelling).withExplicitTicks();
      Memory preloaded = Memory.of(policy, frames);
      new Preload(pages).into(preloaded, policy);
      Memory replayed = Memory.of(policy, frames);
      pages.forEach(page -> replayed.reference(page.id(), page.dirty(), page.firstUse()));
      long writebacks = replayed.writebacks();
      long evictions = replayed.evictions();
      for (int i = 0; i < workload.pages().length; i++) {
        assertThat(state(preloaded, ids))
            .as("%s, step %d", spelling, i)
            .isEqualTo(state(replayed, ids));
        workload.step(i, preloaded);
        workload.step(i, replayed);
        if (random.nextInt(5) == 0) {
          preloaded.tick();
          replayed.tick();
        }
      }
      assertThat(List.of(preloaded.faults(), preloaded.evictions(), preloaded.writebacks()))
          .as(spelling)
          .containsExactly(
              replayed.faults() - pages.size(),
              replayed.evictions() - evictions,
              replayed.writebacks() - writebacks);
    }
  }

  private static List<Integer> state(Memory memory, List<Integer> ids) {
    return ids.stream().map(id -> Math.max(-1, memory.frameOf(id))).toList();
  }
}
