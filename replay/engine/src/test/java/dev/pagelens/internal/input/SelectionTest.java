package dev.pagelens.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static byte[] trace(boolean complete) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var writer = new TraceWriter(bytes);
    int build = writer.addSite(new Site(Op.WRITE, 0, "Main", "build", "Main.java", 3, "", "build"));
    writer.addThread("main");
    writer.access(build, 1);
    writer.collection();
    int sum = writer.addSite(new Site(Op.READ, 0, "Main", "sum", "Main.java", 9, "", "sum"));
    writer.access(sum, 2);
    writer.switchTo(writer.addThread("worker"));
    writer.access(sum, 3);
    writer.finish(complete);
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    ", @1w COLLECTION @2 @3",
    "--phase build, @1w COLLECTION",
    "--phase sum, COLLECTION @2 @3",
    "--thread worker, COLLECTION @3",
    "--phase sum --thread main, COLLECTION @2"
  })
  void keepsThePartAndEveryMark(String flags, String expected) throws IOException {
    Read read = Read.file(trace(true), flags);
    assertThat(read.words()).isEqualTo(expected);
    assertThat(read.remarks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--phase Sum, 'did you mean sum? Choose from build, sum'",
    "--thread other, 'choose from main, worker'",
    "--phase build --thread worker, no access is left"
  })
  void refusesAnEmptyPartWithTheKnownNames(String flags, String message) {
    assertThatThrownBy(() -> Read.file(trace(true), flags)).hasMessageContaining(message);
  }

  @Test
  void refusesAPhaseOfAnInputThatHasNone() {
    assertThatThrownBy(() -> Read.typed("1 2", "--phase main"))
        .hasMessageContaining("names no phases");
  }

  @Test
  void warnsOfAnIncompleteTraceAndOfOptionsWithoutEffect() throws IOException {
    assertThat(Read.file(trace(false), "--data-only --digits").remarks())
        .satisfiesExactly(
            one -> assertThat(one).endsWith("leave out --digits"),
            one -> assertThat(one).contains("incomplete", "3 accesses"),
            one -> assertThat(one).endsWith("leave out --data-only"));
  }
}
