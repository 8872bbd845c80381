package dev.pagelens.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.pagelens.internal.text.Advice;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every remedy that a refusal offers is followed, and gives what its words promise. */
class RemediesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1000 R~2000 W        | --columns address=1:hex,op=2 > @1000 @2000w; --addresses > @3e8 @7d0w; --columns page=1,op=2 > 1000 2000w
          1 9000 R~1 2000 W    | --columns process=1,address=2:hex,op=3 > 1:@9000 1:@2000w; --addresses > 1:@2328 1:@7d0w; --columns process=1,page=2,op=3 > 1:9000 1:2000w
          1 9~1 3~0 2          | --columns page=2 > 9 3 2; --columns address=2 > @9 @3 @2; --format processes > 1:9 1:3 0:2; --format dinero > @9w @3w @2; --format pages > 1 9 1 3 0 2
          7 40~7 16~9 20       | --columns page=2 > 40 16 20; --columns address=2 > @28 @10 @14; --format processes > 7:40 7:16 9:20; --format pages > 7 40 7 16 9 20
          t,lba~1,9~2,3~3,9    | --columns page=lba > 9 3 9; --columns address=lba > @9 @3 @9
          t,page_in,page_out~1,9,-~2,3,9 | --columns page=page_in > 9 3; --columns address=page_in > @9 @3
          Page Frame~0 4~1 9   | --columns page=Page > 0 1
          ,0~0,7~1,0~2,1       | --columns page=2 > 7 0 1; --columns address=2 > @7 @0 @1
          3~7 0 1 2 0 3        | --frames first > 7 0 1 2 0 3; --format pages > 3 7 0 1 2 0 3
          3 6~7 0 1 2 0 3      | --format pages > 3 6 7 0 1 2 0 3
          20~R 1~W 2~R 1       | --frames first > 1 2w 1
          70120                | --digits > 7 0 1 2 0; --format pages > 70120
          1-5, 7               | --format pages > 1 5 7
          1,024 2,048          | --format pages > 1 024 2 048
          1 2 three 4          | --format names > 1 2 three 4
          1 2 W 3              | --format names > 1 2 W 3
          Dear reader hello    | --format names > Dear reader hello
          1 2 3 4 5 6 7 8 9 10 11 1a | --format hex > 1 2 3 4 5 6 7 8 9 10 11 1a
          """)
  void eachRemedyWorks(String lines, String expected) {
    String text = lines.replace('~', '\n');
    Advice advice = Advice.behind(catchThrowable(() -> Read.file(text, "")));
    assertThat(
            advice.remedies().stream()
                .map(Read::flag)
                .map(flag -> flag + " > " + Read.file(text, flag).words()))
        .containsExactlyElementsOf(List.of(expected.split("; ", -1)));
  }
}
