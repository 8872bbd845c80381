package dev.pagelens.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslateCommandTest {
  /** Pages of 4 bytes: the directory is in frame 2, its entry 1 leads to frame 0, and that to 3. */
  private static final String DUMP =
      """
      ARG seed 0
      page   0:7f7f837f
      page   2: 7f 80 7f 7f
      page   3:0a0b0c0d

      PDBR: 2  (decimal)
      Virtual Address 1b: Translates To What?
      Virtual Address 0x10:
      Virtual Address 00:
      """;

  private static Cli translate(String options, String table) {
    return Cli.piping(
        table.getBytes(UTF_8), (Object[]) ("translate --file - " + options).split(" "));
  }

  private static List<String> answers(Cli run) {
    List<String> answers = new ArrayList<>();
    for (JsonNode result : run.json().get("results")) {
      answers.add(
          result
              .get(result.hasNonNull("physicalAddress") ? "physicalAddress" : "outcome")
              .asText());
    }
    return answers;
  }

  @Test
  void splitsWithAnyPageSize() {
    assertThat(
            Cli.run("translate", "3085,42095", "0b10000000001", "--page-size", "1K", "--csv")
                .text())
        .contains("3085,3,13,split", "42095,41,111,split", "1025,1,1,split");
    assertThat(Cli.run("translate", 432, "--page-size", 100, "--csv").text()).contains("432,4,32,");
    assertThat(Cli.run("translate", "0xffffffffffffffff", "--csv").text())
        .contains("18446744073709551615,4503599627370495,4095");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 1 - i",
        "2, 1, X, invalid",
        "[2, 1, \u2013, i]",
        "0:2 1:1 2:- 3:i",
        "0 -> 2; 1 -> 1; 2 -> -",
        "2\n1\n-\ni\n",
        "Frame #,Page#\n2,0\n1,1\n-,2",
        "sep=,\nPage frame\n2\n1\n-\ni\n",
        "Page table of process 1,,\n\nFrame number,Page number\n2,0\n1,1\n-,2\n",
        "| VPN | Present | Dirty | PPN |\n|---|---|---|---|\n|0|1|0|2|\n|1|1|1|1|\n|2|0|0|7|",
        "frame\tvalid bit\tpresent bit\n2\t1\t1\n1\t1\t1\n0\t1\t0\n0\t0\t0",
        "Virtual page  Rights  Page frame  Valid\n0 r 2 v\n1 rw 1 v\n2 r - v\n3 r i i",
        "Page | Valid bit | Frame\n0 | 1 | 2\n1 | 1 | 1\n2 | 0 | -",
        "page,frame,loaded\n0,2,100\n1,1,200\n2,,",
        "Page Frame\n0 2h\n1 1\n2 \u2212",
        "Page Frame Last use\n0 2 7\n1 1 8\n2 - 9",
        "Page # Frame #\n0 2\n1 1\n2 -",
        "0 -> 2\n1 -> 1\n2 -> -",
        "Page,Frame\r\n0,2\r\n\"1\",\"1\"\r\n2,-\r\n,\r\n",
        "# the sheet's table\n\npage\tframe\n0\t2\n1\t1  # shared\n2\t-"
      })
  void readsATableHoweverItIsWritten(String table) {
    assertThat(answers(translate("20 4100 8300 12288 16384 --json", table)))
        .containsExactly("8212", "4100", "page-fault", "segmentation-fault", "segmentation-fault");
  }

  @Test
  void walksLevelsAndChecksRights() {
    String options = "0x403004 0x403004:w 0x404000 0x803004 --split 10+10+12";
    assertThat(answers(translate(options + " --json", "1/3:7:r")))
        .containsExactly("28676", "protection-fault", "segmentation-fault", "segmentation-fault");
    assertThat(translate(options, "1027:7:r").text())
        .contains(
            "0000000001 | 0000000011 | 000000000100",
            "Level 2   entry 3: frame 7, rights r--",
            "Level 1   entry 2: not in the table");
  }

  @Test
  void readsHexadecimalAndRawEntries() {
    assertThat(answers(translate("1EF --hex --page-size 256 --json", "- C")))
        .containsExactly("3311");
    assertThat(answers(translate("A0EF --hex --page-size 256 --json", "A0 C\nA1 D")))
        .containsExactly("3311");
    assertThat(answers(translate("0x1229 5 --valid-bit 31 --json", "0x00000000 0x80000006")))
        .containsExactly("25129", "segmentation-fault");
  }

  @Test
  void answersTheQuestionsOfAMemoryDump() {
    Cli run =
        Cli.piping(DUMP.getBytes(UTF_16), "translate", "--file", "-", "--split", "2+2+2", "--json");
    assertThat(answers(run)).containsExactly("15", "segmentation-fault", "segmentation-fault");
    assertThat(run.json().at("/results/0/value").asInt()).isEqualTo(0x0d);
    assertThat(run.json().at("/results/1/entries")).hasSize(2);
    assertThat(run.json().at("/results/2/entries")).hasSize(1);
  }

  @Test
  void refusesADamagedDump() {
    assertThat(translate("--json", DUMP).refusal()).contains("--split");
    assertThat(translate("--split 2+2+2", DUMP.replace("0c0d", "0c")).refusal())
        .contains("-:4", "3 bytes");
    assertThat(translate("--split 2+2+2", DUMP.replace("PDBR: 2", "")).refusal()).contains("PDBR");
    assertThat(translate("--split 2+2+2", DUMP.replace("PDBR: 2", "PDBR: 1")).refusal())
        .contains("page 1, which the dump lacks");
  }

  @Test
  void refusesColumnsThatItWouldMisread() {
    assertThat(translate("5", "frame,valid\n0,1\n1,0").refusal())
        .contains("line 3", "name the column present");
    assertThat(translate("5", "Rahmen,Seite\n0,1\n1,0").refusal()).contains("headed frame");
    assertThat(translate("5", "page,frame,w\n0,1,1").refusal()).contains("one column");
    assertThat(translate("5", "page frame dirty\n0 1 1\n1 1\n2 3 0").refusal())
        .contains("line 3", "fills 2");
    assertThat(translate("5", "Page Frame Last access\n0 4 9\n1 5 8").refusal())
        .contains("does not fit");
    assertThat(translate("5", "page,frame,present\n0,1,2").refusal()).contains("not a bit");
    assertThat(translate("5", "#REF!,5\n1,6\n2,7").refusal()).contains("line 1", "#REF!");
  }

  @Test
  void worksOutSizes() {
    JsonNode sizes =
        Cli.run("translate", "--pages", 64, "--page-size", "1K", "--frames", 32, "--json").json();
    assertThat(sizes.get("addressBits").asInt()).isEqualTo(16);
    assertThat(sizes.get("physicalAddressBits").asInt()).isEqualTo(15);
    assertThat(Cli.run("translate", "--address-bits", 48).text())
        .contains("= 512 GB", "4 levels (9+9+9+9+12 bits)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9EF | 1 | add --hex",
        "1,024 | 1 | one address or several",
        "5:q | 1 | :r, :w or :x",
        "70000 --address-bits 16 | 1 | needs 17 bits",
        "5 | 0:1 0:2 | listed twice",
        "5 | 1 1:2 | all alike",
        "5 | 1,,2 | an entry is empty",
        "5 | 0:1:z | not rights",
        "5 | 0x8000000c | --valid-bit 31",
        "5 | 0xffffffffffffffff | beyond 64-bit",
        "5 | # nothing | no entries",
        "5 --pages 2 | 1 2 3 | beyond the 2 pages",
        "5 --frames 4 | 4 | memory has 4 frames",
        "5 --split 2+2+4 | 1/4:0 | do not fit the split",
        "--json | 1 | no address"
      })
  void refuses(String options, String table, String reason) {
    assertThat(translate(options, table).refusal()).contains(reason);
  }
}
