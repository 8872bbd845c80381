package dev.pagelens.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.trace.AccessBatch;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "7 0 1 2",
        "7,0,1,2",
        " 7, 0, 1, 2. ",
        "7;0;1;2;",
        "7-0-1-2",
        "7 - 0 - 1 - 2",
        "7–0–1–2",
        "7.0.1.2",
        "7/0/1/2",
        "7|0|1|2",
        "7:0:1:2",
        "7->0->1->2",
        "7 => 0 => 1 => 2",
        "7 → 0 ⇒ 1 ⟶ 2",
        "7，0、1；2。",
        "７　０　１　２",
        "٧، ٠، ١، ٢",
        "७ ० १ २।",
        "7\u00A00\u20091\u200B 2",
        "7\t0\r\n1\n\n2",
        "[7, 0, 1, 2]",
        "<7, 0, 1, 2>",
        "(7)(0)(1)(2)",
        "「7、0、1、2」",
        "'7 0 1 2'",
        "['7', '0', '1', '2']",
        "“7, 0, 1, 2.”",
        "7 & 0 & 1 & 2",
        "pages = [7, 0, 1, 2]",
        "int a[4] = {7, 0, 1, 2};",
        "int[] ref = new int[]{7, 0, 1, 2};",
        "std::array<int, 4> pages{7, 0, 1, 2};",
        "List<Integer> p = Arrays.asList(7, 0, 1, 2);",
        "ref = np.array([7, 0, 1, 2])",
        "let pages = vec![7, 0, 1, 2];",
        "pages := []int{7, 0, 1, 2}",
        "refs <- c(7, 0, 1, 2)",
        "a) 7, 0, 1, 2",
        "(b) 7 0 1 2",
        "1) 7 0 1 2",
        "(1) 7, 0, 1, 2",
        "Q3. 7 0 1 2",
        "(7) (0) (1) (2)",
        "某进程的页面走向为7，0，1，2",
        "Time: 1 2 3 4\nPage: 7 0 1 2",
        "Time,0,1,2,3\nPage,7,0,1,2",
        "7E+00 0E+00 1E+00 2E+00",
        "ω = 7 0 1 2",
        "Exercise 9.8: 7 0 1 2",
        "Consider the following page reference string: 7, 0, 1, 2.",
        "Reference string 7 0 1 2",
        "Reference string:\n7 0\n1 2",
        "页面走向：7，0，1，2",
        "7, 0, 1 and 2",
        "page 7, page 0, page 1, page 2",
        "7 0 1 2 -1",
        "7,0,1,2,-1",
        "7 0 1 2 # from the book",
        "7.0 0.0 1.0 2.0",
        "7R 0r Read 1 R 2"
      })
  void readsTheSameStringHoweverItIsTyped(String text) {
    assertThat(Read.typed(text, "").words()).isEqualTo("7 0 1 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 3w 2",
        "1R,3W,2R",
        "1 3' 2",
        "1 3’ 2",
        "1 3(w) 2",
        "1 3 (W) 2",
        "1:r 3:w 2:r",
        "1-R, 3-W, 2-R",
        "(1,R) (3,W) (2,R)",
        "1, 3 W, 2",
        "1, W 3, 2",
        "R 1 W 3 R 2",
        "1 R 3 W 2 R",
        "R1 W3 R2",
        "1 w3 2",
        "r(1), w(3), r(2)",
        "R:1 W:3 R:2",
        "Read 1, Write 3, Read 2",
        "1 Write 3 2",
        "read page 1, write page 3, read page 2"
      })
  void readsWriteMarks(String text) {
    assertThat(Read.typed(text, "").words()).isEqualTo("1 3w 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A B C A                    |                | A B C A
          P Q R S W R                |                | P Q R S W R
          R W R                      |                | R W R
          A b a B                    |                | A b A b
          A b a B                    | --format names | A b a B
          A' B A(w) C                |                | Aw B Aw C
          Write A, Read B            |                | Aw B
          R A W B                    |                | A Bw
          Pages: cat dog cat         |                | cat dog cat
          Reference string A B A     |                | A B A
          页面一 页面二 TICK 页面一 x |                | 页面一 页面二 TICK 页面一 x
          x 1 y 2                    |                | x 1 y 2
          007 7 0x1F 31 1fh          |                | 007 007 0x1F 0x1F 0x1F
          0A 10 a                    |                | 0A 10 0A
          1 2 TICK tick 3w TICK      |                | 1 2 TICK TICK 3w TICK
          1, 2, ..., 5               |                | 1 2 3 4 5
          1..3 1…3                   |                | 1 2 3 1 2 3
          2, 4, . . ., 10            |                | 2 4 6 8 10
          5, ..., 2                  |                | 5 4 3 2
          1, ..., 3, 5, ..., 7       |                | 1 2 3 5 6 7
          0, 1, …, 3, 9, 0, …, 2     |                | 0 1 2 3 9 0 1 2
          1w, ..., 3w                |                | 1w 2w 3w
          a8, a9, ..., a11           |                | a8 a9 a10 a11
          p08 ... p11                |                | p08 p09 p10 p11
          A, B, ..., E               |                | A B C D E
          c aw d bw a                |                | c aw d bw a
          c aw a                     | --format names | c aw a
          (0 1) x2 (3w) ×3 9         |                | 0 1 0 1 3w 3w 3w 9
          ((A B)x2 C) * 2            |                | A B A B C A B A B C
          (3, ..., 5, 1) x2          |                | 3 4 5 1 3 4 5 1
          0172 3                     | --digits       | 0 1 7 2 3
          12w3'4 TICK 5              | --digits       | 1 2w 3w 4 TICK 5
          ABCA                       | --digits       | A B C A
          70120                      | --format pages | 70120
          0100, 0430                 | --addresses    | @64 @1ae
          0xFFFFFFFFFFFFFFFF 1Fh FFh | --addresses    | @ffffffffffffffff @1f @ff
          1 18446744073709551615 2   | --addresses    | @1 @ffffffffffffffff @2
          0x1Fw 10                   | --addresses    | @1fw @a
          1A2B 1000                  | --addresses    | @1a2b @1000
          10 20                      | --format hex --addresses | @10 @20
          """)
  void readsNamesRunsAndBases(String text, String flags, String expected) {
    assertThat(Read.typed(text, flags).words()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                       | empty
          [ ]                      | empty
          TICK                     | empty
          1 2 3?! 4                | '3?!' is not a page
          1 2 \uFFFD 4             | UTF-8
          1 2 three 4              | --format names
          0172327103               | --digits
          ABCABD                   | --digits
          1 18446744073709551616   | 64 bits
          1 -2 3                   | '-2' is negative
          1 -1 3                   | '-1' is negative
          -5 3                     | '-5' is negative
          1-5, 7                   | range
          1-5                      | range
          1.5 2                    | fraction
          7, 0, 1.0, 2             | fraction
          1. 7 2. 0                | full stop
          String: 1 2 3 Frames: 3  | goes on after its list
          s = [A, B, A]; size = 2  | goes on after its list
          Use 3 frames for this 1 2 3 4 | 'frames' is not a number
          home long-name home      | one name or two
          p = range(0, 9, 2)       | 'range' is not a number
          1E+05 2E+05              | lost digits
          1,024 2,048              | thousands
          1 2 W 3                  | before it or after it
          R 1 W                    | has no page
          1, 2, ...                | no page follows
          ..., 5                   | between two pages
          1, 3, ..., 10            | whole steps
          a1, ..., b5              | not a run
          1w, ..., 5               | mark both
          ((1 2) x99999) x99999    | at most 16 MB
          1, ..., 99999999999      | limit
          """)
  void refusesWithTheCauseOrTheRemedy(String text, String message) {
    assertThat(Read.refusal(() -> Read.typed(text, ""))).startsWith("--refs: ").contains(message);
  }

  @Test
  void remarksOnlyOnChoicesThatAreNotPlain() {
    assertThat(Read.typed("pages = [1, 2w, 5000]", "").remarks()).isEmpty();
    assertThat(Read.typed("oops 1 2", "").remarks()).singleElement().asString().contains("'oops'");
    assertThat(Read.typed("1 2 3e", "").remarks())
        .singleElement()
        .asString()
        .contains("hexadecimal");
    assertThat(Read.typed("0x1000 0x1004", "").remarks())
        .singleElement()
        .asString()
        .contains("--addresses");
  }

  @Test
  void takesNoNumberingOrCountForAPageInSilence() {
    assertThatThrownBy(() -> Read.typed("1) 7 0 1\n2) 3 4 5", ""))
        .hasMessageContaining("'2) 3 4 5' is a second numbered item");
    assertThatThrownBy(() -> Read.file(",0\n0,7\n1,0\n2,1\n", ""))
        .hasMessageContaining("which column");
    assertThat(Read.file(",page\n0,7\n1,0\n2,1\n", "").words()).isEqualTo("7 0 1");
    assertThat(Read.refusal(() -> Read.file("3\n7 0 1 2 0 3\n", ""))).contains("may be counts");
  }

  @Test
  void pointsToRefsWhenAStringIsGivenAsAFile() {
    assertThatThrownBy(() -> Inputs.file(Path.of("7,0,1,2"), ReadOptions.DEFAULT, Progress.NONE))
        .hasMessageContaining("the option refs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Main.java", "app.jar"})
  void pointsToRunWhenAProgramIsGivenAsATrace(String name) {
    assertThatThrownBy(() -> Inputs.file(Path.of(name), ReadOptions.DEFAULT, Progress.NONE))
        .hasMessageContaining("pagelens run");
  }

  @Test
  void findsPagesByTheirSpellingEvenIfTheStringLacksThem() {
    Input names = Inputs.typed("A B TICK", ReadOptions.DEFAULT);
    long absent = names.pageNumber("Z");
    assertThat(Read.of(names, List.of()).words()).isEqualTo("A B TICK");
    assertThat(names.pageName(absent)).isEqualTo("Z");
    assertThat(names.pageName(names.pageNumber("b"))).isEqualTo("B");
    assertThat(names.hasTicks()).isTrue();
    Input numbers = Inputs.typed("1 2", ReadOptions.DEFAULT);
    assertThat(numbers.pageNumber("0x10")).isEqualTo(16);
    assertThat(numbers.hasTicks()).isFalse();
    assertThatThrownBy(() -> numbers.pageNumber("A")).isInstanceOf(BadInputException.class);
  }

  @Test
  void aMarkFindsItsPageAtTheEndOfABatch() {
    int last = AccessBatch.CAPACITY;
    String expected = last + "w 5";
    assertThat(Read.typed("1, ..., " + (last - 1) + ", " + last + " W, 5", "").words())
        .endsWith(expected);
    assertThat(Read.typed("0, ".repeat(last - 1) + last + " W, 5", "").words()).endsWith(expected);
  }
}
