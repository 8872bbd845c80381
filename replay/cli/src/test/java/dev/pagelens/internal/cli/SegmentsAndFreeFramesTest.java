package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsAndFreeFramesTest {
  private static final String SEGMENTS =
      "Segment Base Length Rights/0 500 100 rx/1 2000 50 rw/2 - 10 rw";

  /** For each address, its physical address or else its outcome. */
  private static String answers(Cli run) {
    List<String> answers = new ArrayList<>();
    for (JsonNode result : run.json().get("results")) {
      String fault = result.get("outcome").asText().equals("page-fault") ? "!" : "";
      answers.add(
          result.get("physicalAddress").isNull()
              ? result.get("outcome").asText()
              : result.get("physicalAddress").asText() + fault);
    }
    return String.join(" ", answers);
  }

  private static Cli translate(String table, String arguments) {
    return Cli.piping(
        table.replace('/', '\n').getBytes(StandardCharsets.UTF_8),
        (Object[]) ("translate --file - " + arguments).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0:30 1:49 1:50 7:0 | 530 2049 segmentation-fault segmentation-fault",
        "0:0:w 0:0:x 1:0:w 2:9 2:10 | protection-fault 500 2000 missing-segment segmentation-fault",
        "0,99 (1, 0x10) <1,1> | 599 2016 2001",
        "0x41 --segment-split 2+6 | 2001",
        "0:30 1:48 1:49 --page-size 1K --page-table 3,4,- --free-frames 9 | 3602 9216! 9217"
      })
  void addsTheBaseWithinTheLength(String arguments, String expected) {
    assertThat(answers(translate(SEGMENTS, arguments + " --json"))).isEqualTo(expected);
  }

  /** Silberschatz, Galvin and Gagne, Operating System Concepts, an exercise on main memory. */
  @Test
  void theTextbooksSegmentTable() {
    String table = "Segment Base Length/0 219 600/1 2300 14/2 90 100/3 1327 580/4 1952 96";
    assertThat(answers(translate(table, "0,430 1,10 2,500 3,400 4,112 --json")))
        .isEqualTo("649 2310 segmentation-fault 1727 segmentation-fault");
  }

  /** Arpaci-Dusseau, Operating Systems: Three Easy Pieces, "Segmentation". */
  @Test
  void aStackGrowsDownFromItsBase() {
    String table = "Segment Base Size Grows/0 32K 2K up/1 34K 3K up/3 28K 2K down";
    assertThat(answers(translate(table, "100 4200 15360 14336 14335 --segment-split 2+12 --json")))
        .isEqualTo("32868 34920 27648 26624 segmentation-fault");
    assertThat(translate(table, "15360 --segment-split 2+12").text())
        .contains("4096 - 3072 = 1024 is at most 2048", "28672 - 1024 = 27648");
  }

  @Test
  void segmentsWithNamesAlsoCountFromZero() {
    assertThat(
            answers(translate("Segment Base Size/Code 100 9/Heap 300 9", "heap:1 1:2 2:0 --json")))
        .isEqualTo("301 302 segmentation-fault");
  }

  @Test
  void eachSegmentMayHaveItsOwnPageTable() {
    String table = "Segment Page Frame Length/0 0 5 400/0 1 - -/1 0 7 -/1 1 - -";
    assertThat(
            answers(
                translate(
                    table,
                    "0:10 0:300 0:301 1:301 0:400 1:600 --page-size 256 --free-frames 2,3 --json")))
        .isEqualTo("1290 556! 557 813! segmentation-fault segmentation-fault");
  }

  @Test
  void faultsTakeFreeFramesInOrderUntilNoneIsLeft() {
    Cli run =
        Cli.run(
            "translate",
            "4100 4101 20000 12288 16384",
            "--page-table",
            "3 - 6 - -",
            "--free-frames",
            "9,15",
            "--json");
    assertThat(answers(run)).isEqualTo("36868! 36869 65056! page-fault 61440");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Segment Base Length/0 1 2 | 100 | names no segment",
        "Segment Base Length/0 1 2/0 3 4 | 0:1 | line 3: segment 0 is listed twice",
        "Segment Base Length/NaN 1 2/1 3 4 | 0:1 | like those in the other rows",
        "0 219 600/1 2300 14 | 0:1 | name the columns",
        "Segment Base Length Grows/0 9 2 down | 0:1 | add --segment-split",
        "Segment Base Length/0 1 2 | 0:1 --free-frames 3 | without a page table",
        "Segment Page Frame/0 0 3 | 0:1 --free-frames 3 | frame 3 is in the table",
        "Page Frame/0 3/1 - | 1 --free-frames 3 | frame 3 is in the table",
        "Page Frame/0 3/1 - | 1 --free-frames 8 --frames 8 | no frame 8",
        "Page Frame/0 3/1 - | 2DD | write 0x2DD"
      })
  void refusesWithTheReason(String table, String arguments, String reason) {
    assertThat(translate(table, arguments).refusal()).contains(reason);
  }

  @Test
  void digitsThatLookBinaryGetANote() {
    assertThat(Cli.run("translate", "00110101").err()).contains("write 0b00110101");
    assertThat(Cli.run("translate", "1100").err()).isEmpty();
  }
}
