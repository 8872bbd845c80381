package dev.pagelens.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.PolicyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoliciesTest {
  @ParameterizedTest
  @CsvSource({
    "LRU, lru",
    "' Belady ', opt",
    "MIN:Ties=Newest, opt:ties=newest",
    "nur, nru",
    "S3FIFO, s3-fifo",
    "second chance, second-chance",
    "aging: tick = 010 :bits=4, aging:tick=10:bits=4",
    "clock:r_on_load=0, clock:r-on-load=0",
    "clock:seed=3:scan=random, clock:seed=3:scan=random"
  })
  void givesOneSpellingForMany(String typed, String name) {
    assertThat(Policies.parse(typed).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "lur; unknown policy 'lur'",
        "lur; did you mean lru?",
        "\"\"; unknown policy ''",
        "tick=2; follows its policy after a colon",
        "lru:ties=oldest; lru takes no parameters",
        "lru:; lru takes no parameters",
        "aging:tik=2; did you mean tick? Choose from r-on-load, tick, bits, use-r, ties",
        "aging:4; aging has no parameter '4'",
        "aging:bits; write bits=N",
        "lfu:ties=; write ties=oldest|newest|lru|lowest-frame",
        "aging:bits=0; aging:bits: '0' is not a whole number from 1 to 32",
        "aging:bits=2:BITS=3; twice",
        "working-set:window=99999999999999999999; is not a whole number",
        "clock:r-on-load=yes; choose from 0, 1",
        "opt:ties=oldset; did you mean oldest?",
        "clock:seed=1; only with scan=random"
      })
  void refusesWithTheRemedy(String typed, String message) {
    assertThatThrownBy(() -> Policies.parse(typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("policy")
        .hasMessageContaining(message);
  }

  @Test
  void statesTheConventionsInForce() {
    assertThat(Policies.parse("nru:r-on-load=0").conventions(3))
        .containsExactly(
            "A page is loaded with R clear (r-on-load=0).",
            "The timer fires after every 12 references (tick=12).",
            "A page's class is 2R + M (order=rm).",
            "In a tie, the victim is the page that was loaded first (ties=oldest).");
    assertThat(Policies.parse("nfu:tick=1").conventions(3))
        .contains("The timer fires after every reference (tick=1).");
    assertThat(Policies.parse("clock").conventions(3)).noneMatch(text -> text.contains("seed"));
  }

  @Test
  void explicitTicksStopOnlyATimerThatTheUserDidNotSet() {
    PolicyFactory usual = Policies.parse("aging").withExplicitTicks();
    assertThat(usual.name()).isEqualTo("aging");
    assertThat(usual.create(new Frames(3)).tickInterval()).isZero();
    PolicyFactory chosen = Policies.parse("aging:tick=5").withExplicitTicks();
    assertThat(chosen.create(new Frames(3)).tickInterval()).isEqualTo(5);
    assertThat(Policies.names())
        .filteredOn(name -> Policies.parse(name).usesTimer())
        .contains("nru", "nfu", "aging")
        .doesNotContain("clock", "wsclock");
  }
}
