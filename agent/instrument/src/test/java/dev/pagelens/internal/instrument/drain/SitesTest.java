package dev.pagelens.internal.instrument.drain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitesTest {
  @ParameterizedTest
  @CsvSource({
    "[[D, double[][]",
    "[Ljava.util.HashMap$Node;, HashMap.Node[]",
    "school.Main$Node, Node",
    "Main$1Local, Local",
    "Main$1, Main$1",
    "Main$, Main$",
    "school.Hidden/0x00007f0001, Hidden"
  })
  void classesReadAsPeopleWriteThem(String name, String readable) {
    assertThat(SiteNamer.readable(name)).isEqualTo(readable);
  }
}
