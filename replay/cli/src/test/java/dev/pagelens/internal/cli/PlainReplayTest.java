package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.view.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainReplayTest {
  private static final List<String> WORDS =
      List.of(
          "--refs",
          "--policy",
          "--frames",
          "--json",
          "--steps",
          "--csv",
          "--",
          "-",
          "-1",
          "1 2",
          "a=b",
          "@f",
          "",
          "\"q\"");

  @Test
  void whateverItAcceptsPicocliReadsAlike() {
    Terminal silent =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream());
    Random random = new Random(1);
    int accepted = 0;
    while (accepted < 150) {
      String[] words =
          random
              .ints(2 + random.nextInt(4), 0, WORDS.size())
              .mapToObj(WORDS::get)
              .toArray(String[]::new);
      ReplayCommand plain = new ReplayCommand();
      if (PlainReplay.parse(plain, words)) {
        accepted++;
        ReplayCommand full = new ReplayCommand();
        assertThat(CommandParser.parse(full, words, silent)).isTrue();
        assertThat(plain).as(String.join(" ", words)).usingRecursiveComparison().isEqualTo(full);
      }
    }
  }
}
