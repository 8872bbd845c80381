package dev.pagelens.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LocalityAnalysisTest {
  @Test
  void everyPolicyHasTheFaultsOfAPlainReplay() {
    Random random = new Random(1);
    Script script = new Script();
    int site = script.site("main", 1, "long[]");
    for (int i = 0; i < 6000; i++) {
      Mark mark = i % 1000 == 0 ? Mark.TICK : Mark.NONE;
      script.accesses.add(
          new Script.Access(site, 0, 8L * random.nextInt(1 + random.nextInt(400)), 8, mark));
    }
    for (String name : Policies.names()) {
      for (int frames : new int[] {12, 500}) {
        try (ReferenceString string = new ReferenceString(script, 64)) {
          var outcome =
              Sweep.run(string, List.of(Policies.parse(name)), List.of(frames)).outcomes().get(0);
          Locality locality = script.measure(64, name, frames);
          assertThat(locality.total().faults()).as(name).isEqualTo(outcome.faults());
          assertThat(locality.frames()).as(name).isEqualTo(outcome.frames());
          assertThat(locality.lines().get(0).counts()).as(name).isEqualTo(locality.total());
          assertThat(locality.pageUse().fetchesByTenth().stream().mapToLong(n -> n).sum())
              .as(name)
              .isEqualTo(outcome.faults());
        }
      }
    }
  }

  @Test
  void theWholeCurveIsExactWhereAPhasesIsRounded() {
    Script script = new Script();
    int site = script.site("loop", 1, "long[]");
    for (int pass = 0; pass < 3; pass++) {
      script.walk(site, 0, 4096, 5001);
    }
    Locality locality = script.measure(4096, "lru", 1);
    assertThat(locality.reuse().lruCurve())
        .containsExactly(new ReuseDistances.Point(1, 15_003), new ReuseDistances.Point(5001, 5001));
    assertThat(locality.reuse().lruCurve(50))
        .contains(new ReuseDistances.Point(5000, 15_003), new ReuseDistances.Point(5001, 5001));
    ReuseDistances rounded = locality.phases().get(0).reuse();
    assertThat(rounded.framesForAll()).isEqualTo(5004);
    for (int frames = 4990; frames < 5010; frames++) {
      int exact = ReuseDistances.exactAtOrBelow(frames);
      assertThat(rounded.lruFaults(exact)).isEqualTo(locality.reuse().lruFaults(exact));
    }
  }

  @Test
  void useOfHugePagesIsCountedInPieces() {
    Script script = new Script();
    script.walk(script.site("main", 1, "long[]"), 0, 1024, 2048);
    assertThat(script.measure(2 << 20, "lru", 1).pageUse().grain()).isEqualTo(512);
    assertThat(script.measure(2 << 20, "lru", 1).pageUse().share()).isEqualTo(0.5);
  }

  @Test
  void addressesWithoutSizesHaveStridesButNoPageUse() {
    Input input = ArrayInput.ofAddresses(new long[] {-8, -108, -208, -308}, new boolean[4]);
    Locality locality = Script.measure(input, 100, "lru", 2);
    assertThat(locality.pageUse()).isNull();
    assertThat(locality.sites().get(0).strides()).isEqualTo(new Strides(3, 3, -100L, 3));
    assertThat(locality.lines()).isEmpty();
  }

  @Test
  void aTraceWithoutAccessesHasNoFigures() {
    Locality locality = new Script().measure(4096, "lru", 0);
    assertThat(locality.total()).isEqualTo(new PartCounts(0, 0, 0, 0, 0));
    assertThat(locality.reuse().lruCurve(10)).containsExactly(new ReuseDistances.Point(1, 0));
    assertThat(locality.workingSets().times()).isEmpty();
  }
}
