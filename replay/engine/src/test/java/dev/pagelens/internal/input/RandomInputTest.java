package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.BadInputException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever comes, it is read or refused clearly: no other exception, and no endless loop. */
class RandomInputTest {
  private static final String[] PIECES = {
    "0",
    "1",
    "7",
    "42",
    "00ab",
    "0x",
    "0x1F",
    "ffffffffffffffff",
    "99999999999999999999",
    "R",
    "w",
    "L",
    "M",
    "I",
    "Write",
    "h",
    "A",
    "a1",
    "TICK",
    "page",
    "address",
    "op",
    "pid",
    "size",
    "title",
    " ",
    " ",
    " ",
    ",",
    ",",
    ";",
    ":",
    "=",
    "\t",
    "\n",
    "\n",
    "\n",
    "\r",
    "-",
    "-1",
    ".",
    "...",
    "…",
    "'",
    "\"",
    "(",
    ")",
    "[",
    "#",
    "//",
    "*",
    "→",
    "，",
    "é",
    "页",
    "😀",
    "\uFEFF",
    "\u0301",
    "_",
    "e+",
    "nil",
    ") x2",
    "Last use",
    "--",
    "|",
    "\u001A"
  };
  private static final String[] FLAGS = {
    "",
    "",
    "",
    "--addresses",
    "--digits",
    "--data-only",
    "--frames first",
    "--columns page=2",
    "--columns op=1,address=2:hex,size=3",
    "--columns page=1,count=2"
  };

  @Property(tries = 1000, seed = "31")
  void piecesInAnyOrder(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder();
    for (int i = random.nextInt(14); i >= 0; i--) {
      text.append(pick(PIECES, random));
    }
    String flags = flags(random);
    readsOrRefuses(() -> Read.typed(text.toString(), flags));
    readsOrRefuses(() -> Read.file(text.toString(), flags));
  }

  @Property(tries = 1000, seed = "32")
  void damagedSamples(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder(Samples.ALL.get(random.nextInt(Samples.ALL.size())).text());
    text.insert(random.nextInt(text.length()), pick(PIECES, random));
    byte[] bytes = text.toString().getBytes(UTF_8);
    for (int i = random.nextInt(3); i > 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    readsOrRefuses(() -> Read.file(bytes, flags(random)));
  }

  @Property(tries = 200, seed = "33")
  void randomBytesAreRefused(@ForAll long seed) {
    byte[] bytes = new byte[400];
    new Random(seed).nextBytes(bytes);
    assertThatThrownBy(() -> Read.file(bytes, "")).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @MethodSource("dev.pagelens.internal.input.Samples#all")
  void samplesCutAtEveryByte(Samples sample) {
    for (int length = 0; length < sample.text().length(); length++) {
      String start = sample.text().substring(0, length);
      readsOrRefuses(() -> Read.file(start, ""));
    }
  }

  /** The tight loop and the word-by-word path must agree, wherever one hands over to the other. */
  @Property(tries = 10, seed = "34")
  void longListsReadAsWritten(@ForAll long seed) {
    var random = new Random(seed);
    String[] gaps = {" ", "\n", ", ", "\r\n", " ", "\n", ";", " → ", " # note\n", "\t"};
    var text = new StringBuilder();
    var expected = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      String page = Long.toUnsignedString(random.nextLong() >>> random.nextInt(64));
      String word = random.nextInt(500) == 0 ? "TICK" : random.nextInt(9) == 0 ? page + "w" : page;
      text.append(word).append(pick(gaps, random));
      expected.append(word).append(' ');
    }
    assertThat(Read.file(text.toString(), "--format pages").words())
        .isEqualTo(expected.toString().strip());
  }

  private static String flags(Random random) {
    List<String> formats = Formats.names();
    return random.nextInt(5) == 0
        ? "--format " + formats.get(random.nextInt(formats.size()))
        : pick(FLAGS, random);
  }

  private static String pick(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  private static void readsOrRefuses(Supplier<Read> reading) {
    try {
      assertThat(reading.get().words()).isNotEmpty();
    } catch (BadInputException e) {
      assertThat(e.getMessage()).matches("(?s)(--refs|standard input)(, line \\d+)?: .{10,}");
      assertThat(e.getMessage()).doesNotContain("Exception").hasSizeLessThan(1000);
    }
  }
}
