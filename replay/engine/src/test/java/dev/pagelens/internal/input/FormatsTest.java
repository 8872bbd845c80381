package dev.pagelens.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pagelens.internal.input.format.TraceFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String SAMPLES = "dev.pagelens.internal.input.Samples#all";

  @ParameterizedTest
  @MethodSource(SAMPLES)
  void detectsTheFormatAndSaysSo(Samples sample) {
    Read read = Read.file(sample.text(), "");
    assertThat(read.words()).isEqualTo(sample.words());
    assertThat(read.remarks()).singleElement().asString().contains("standard input", read.format());
    assertThat(Read.file(sample.text(), "--format " + sample.format()).words())
        .isEqualTo(sample.words());
  }

  @Test
  void everyTextFormatHasASample() {
    assertThat(Samples.ALL.stream().map(Samples::format))
        .containsAll(
            Formats.all().stream().filter(one -> !one.binary()).map(TraceFormat::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1000 R/2000 W               | --format rw        | @1000 @2000w
          1000 R/2000 W               | --addresses        | @3e8 @7d0w
          1000 R/2000 W               | --format pages     | 1000 2000w
          1 2/1 3/0 2                 | --format pages     | 1 2 1 3 0 2
          1 2/1 3/0 2                 | --format processes | 1:2 1:3 0:2
          1 2/1 3/0 2                 | --format dinero    | @2w @3w @2
          l 0x10 0/s 0x10 1           | --format processes | 0:@10 1:@10w
          I 400/L 500/S 600           | --data-only        | @500 @600w
          0x10 R/TICK/0x20 W          |                    | @10 TICK @20w
          A R/B W/A R                 |                    | A Bw A
          cat/dog/cat/cat             |                    | cat dog cat cat
          Frames: 3/1/2/3             |                    | 1 2 3
          pages = [/1,/2/]            |                    | 1 2
          page/1.0/2.0                |                    | 1 2
          1.000e+00/1.2500e+02        |                    | 1 125
          page,op/home,R/cart,W       |                    | home cartw
          page,note/1,"a/b"/2,5" disk |                    | 1 2
          page,op/1,R/page,op/2,W     |                    | 1 2w
          address,size/1.6916E+04,8.0 |                    | @4214+8
          page,phase,op,class/1,a,R,X/2,b,W,X/3,a,R,Y | --phase a | 1 3
          page,class,phase/1,X,a/2,X,b/3,X,"a"/4 | --phase a | 1 3
          sep=;/address;op/16;W       |                    | @10w
          """)
  void readsWhatItIsToldOrCanTell(String lines, String flags, String expected) {
    assertThat(Read.file(lines.replace('/', '\n'), flags).words()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                | it is empty
          ` ~# nothing~`                    | it is empty
          address,op                        | it is empty
          1000 R~2000 W                     | three ways
          1 2~1 3~0 2                       | --format processes
          1 R 0xa~2 R 0xb~3 W 0xa~4 R 0xc   | --format processes
          1000 R 4~2000 W 8                 | --format processes
          Value: 1~Value: 2~Value: 3~4      | it is a table
          page,phase~1,a~2,3,a              | line 3: '2,3,a' has more cells
          16,916~62,493                     | thousands
          16 916~493~62 493                 | thousands
          Dear reader, this is no trace     | --format names
          00ab R~00cd X~00ef W              | line 2: 'X' in column 2 of '00cd X'
          00ab Q~00cd R~00ef W              | line 1: 'Q'
          1~2~~oops~3                       | line 4: 'oops'
          page~NaN~2~3                      | line 2: 'NaN'
          1~#N/A~3                          | line 2: '#N/A'
          0x4008f4,I,x~0x4008f8,L,y         | --columns address=1
          L 10,4~L 10,99999999999999        | line 2: the size
          L 10,4~L ffffffffffffffff,2       | line 2: the access runs past
          0x1 R~0x10000000000000000 R~0x2 R | line 2
          address,op~16,R~32,maybe          | line 3: 'maybe' in column 2
          address,op~16,916,R               | line 2: '16,916,R' has more cells
          address,op~1.40737E+14,R          | a spreadsheet rounded it
          address,op~#REF!,R                | line 2: '#REF!'
          step,page~1,5~2,3~Total,8         | line 4: 'Total,8' looks like a total
          pid,page~1,2~,3                   | line 3: ',3' lacks a process
          """)
  void refusesWithThePlaceOrTheFlag(String lines, String message) {
    assertThat(Read.refusal(() -> Read.file(lines.replace('~', '\n'), "")))
        .startsWith("standard input")
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12\n", "12\r\n", "12\r", "00ab R\r\n", "00ab R\r"})
  void countsLinesFarIntoAFile(String line) {
    assertThatThrownBy(() -> Read.file(line.repeat(50_000) + "?\n", ""))
        .hasMessageContaining("line 50001: '?'");
  }

  @Test
  void aListMayBeOneLongLineButAnAccessMayNot() {
    assertThat(Read.file("12345, ".repeat(200_000) + "6w", "").words())
        .isEqualTo("12345 ".repeat(200_000) + "6w");
    assertThatThrownBy(() -> Read.file("00ab R\n".repeat(10_000) + "a".repeat(2 << 20), ""))
        .hasMessageContaining("line 10001: the line is longer than the limit");
  }

  @Test
  void aQuotedLineBreakMayFallOnAnyPlaceOfTheBuffer() {
    String rows = "page,note\n" + "1,\"one\ntwo\"\n2,\"\n\"\n".repeat(20_000);
    assertThat(Read.file(rows, "").words()).isEqualTo("1 2 ".repeat(20_000).strip());
    assertThatThrownBy(() -> Read.file(rows + "?,", "")).hasMessageContaining("line 80002");
  }

  @Test
  void refusesBinaryFilesAndEndlessZeros() {
    assertThatThrownBy(() -> Read.file("1\n2\n\1\2", "")).hasMessageContaining("byte 4, in line 3");
    assertThatThrownBy(() -> Read.file("PK\3\4rest", "")).hasMessageContaining("zip archive");
    InputStream zeros =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }
        };
    assertThatThrownBy(() -> Inputs.piped(zeros, ReadOptions.DEFAULT, Progress.NONE, Remarks.NONE))
        .hasMessageContaining("binary");
  }

  @Test
  void readsOracleGeneralAndRefusesHalfARecord() {
    ByteBuffer records = ByteBuffer.allocate(72).order(ByteOrder.LITTLE_ENDIAN);
    records.putInt(0).putLong(-2).putInt(4096).putLong(3);
    records.putInt(0).putLong(5).putInt(10).putLong(Long.MAX_VALUE);
    records.putInt(1).putLong(-2).putInt(4096).putLong(-1);
    assertThat(Read.file(records.array(), "").words())
        .isEqualTo("18446744073709551614 5 18446744073709551614");
    assertThatThrownBy(() -> Read.file(Arrays.copyOf(records.array(), 60), ""))
        .hasMessageContaining("record 3 stops after 12");
    assertThat(Read.file(records.putInt(12, 0).putInt(60, 0).array(), "").words()).isEqualTo("5");
  }

  @Test
  void aFileThatStillGrowsIsReadAsFarAsItWentWhenOpened(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("growing"), "1 R\n2 R\n");
    Input input = Inputs.file(file, ReadOptions.DEFAULT, Progress.NONE);
    Files.writeString(file, "1 R\n2 R\n3 R\n");
    assertThat(Read.of(input, List.of()).words()).isEqualTo("1 2");
    Files.writeString(file, "1\n");
    assertThatThrownBy(() -> Read.of(input, List.of())).hasMessageContaining("became shorter");
  }

  @Test
  void progressCountsUpToTheFileSize(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("named.csv.gz"), "123\n".repeat(100_000));
    List<Long> reached = new ArrayList<>();
    Read.of(
        Inputs.file(file, ReadOptions.DEFAULT, (bytes, total) -> reached.add(bytes)), List.of());
    assertThat(reached).isSorted().endsWith(400_000L);
    assertThat(reached.get(0)).isLessThan(200_000);
  }
}
