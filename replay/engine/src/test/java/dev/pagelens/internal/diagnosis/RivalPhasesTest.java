package dev.pagelens.internal.diagnosis;

import static dev.pagelens.internal.diagnosis.Diagnoses.PAGE;
import static dev.pagelens.internal.diagnosis.Diagnoses.kinds;
import static dev.pagelens.internal.diagnosis.Diagnoses.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.diagnosis.Finding.Kind;
import dev.pagelens.internal.locality.Script;
import dev.pagelens.internal.trace.Caller;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Which phases are compared, and which have a working set of their own. */
class RivalPhasesTest {
  private final Script script = new Script();

  private void loop(String phase, String target, long stride, int count, int passes) {
    int site = script.site(phase, 5, target);
    for (int pass = 0; pass < passes; pass++) {
      script.walk(site, 0, stride, count);
    }
  }

  @Test
  void aPhaseIsNotWorseForBeingLonger() {
    script.allocate(0, 100 * PAGE);
    loop("once", "long[]", 512, 800, 3);
    loop("thrice", "long[]", 512, 800, 9);
    assertThat(kinds(script, 16)).contains(Kind.STRIDE).doesNotContain(Kind.CONTRAST);
  }

  @Test
  void settingUpAndUnrelatedWorkAreNotCompared() {
    script.walk(
        script.site(new Site(Op.WRITE, 8, "Demo", "fill", "", 2, "long[]", "fill")), 0, 64, 6400);
    loop("count", "long[]", 8, 64, 100);
    loop("work", "long[]", PAGE, 100, 64);
    assertThat(kinds(script, 16)).contains(Kind.STRIDE).doesNotContain(Kind.CONTRAST);
  }

  @Test
  void aPhaseIsNoRivalOfOneThatItCalls() {
    script.allocate(0, 100 * PAGE);
    loop("run", "long[]", PAGE, 100, 40);
    Site helper = new Site(Op.READ, 8, "Demo", "near", "Demo.java", 9, "long[]", "near");
    script.walk(
        script.site(helper.with(List.of(new Caller("Demo", "run", "Demo.java", 4)))), 0, 8, 4000);
    assertThat(kinds(script, 16)).contains(Kind.STRIDE).doesNotContain(Kind.CONTRAST);
    loop("apart", "long[]", 8, 4000, 1);
    assertThat(kinds(script, 16)).contains(Kind.CONTRAST);
  }

  @Test
  void aCollectionIsMentionedOnlyIfOneRan() {
    script.allocate(0, 200 * PAGE);
    loop("before", "Node.next", 512, 1600, 8);
    loop("after", "Node.next", 24, 1600, 8);
    assertThat(texts(script, 16).get(1)).endsWith("spread over 200 pages, against 10.");
    script.collect();
    loop("afterwards", "Node.next", 16, 1600, 8);
    assertThat(texts(script, 16).get(1))
        .contains("afterwards")
        .endsWith("ran between their starts.");
  }

  @Test
  void rivalsMayAlternateIfTheirTurnsAreLong() {
    script.allocate(0, 100 * PAGE);
    for (int round = 0; round < 20; round++) {
      loop("near", "long[]", 8, 4000, 1);
      loop("far", "long[]", PAGE, 100, 40);
    }
    assertThat(kinds(script, 16)).contains(Kind.CONTRAST);
  }

  @Test
  void aPhaseThatFetchesThePagesForAnotherIsNotWorse() {
    script.allocate(0, 100 * PAGE);
    int peek = script.site("peek", 3, "long[]");
    int take = script.site("take", 4, "long[]");
    for (int i = 0; i < 20_000; i++) {
      script.access(peek, i % 100 * PAGE);
      script.access(take, i % 100 * PAGE);
    }
    List<Finding> findings = Diagnoses.of(script, 16).findings();
    assertThat(findings).extracting(Finding::kind).containsExactly(Kind.STRIDE, Kind.CLIFF);
    assertThat(findings.get(1).text()).startsWith("The working set is 100 pages");
  }

  @Test
  void aWorkingSetThatMoves() {
    Random random = new Random(1);
    int site = script.site("main", 3, "long[]");
    for (int i = 0; i < 16_000; i++) {
      script.access(site, (long) PAGE * (i / 2000 * 10 + random.nextInt(10)));
    }
    assertThat(texts(script, 16))
        .anyMatch(
            text -> text.startsWith("The program touches 80 pages, but works on only about 10"));
  }

  @Test
  void whatAnEarlierPhaseLeftDoesNotSwellAWorkingSet() {
    script.allocate(0, 1000 * PAGE);
    int site = script.site("back", 3, "long[]");
    for (int pass = 0; pass < 5; pass++) {
      script.walk(site, 980 * PAGE, -2 * PAGE, 400);
    }
    assertThat(texts(script, 64))
        .last()
        .asString()
        .startsWith("The working set of `back` is 400 pages");
  }

  @Test
  void aWorkingSetIsNoLargerThanItsPhase() {
    script.allocate(0, 330 * PAGE);
    loop("walk", "long[]", PAGE, 320, 4);
    assertThat(texts(script, 64))
        .last()
        .asString()
        .startsWith("The working set of `walk` is 320 pages");
  }
}
