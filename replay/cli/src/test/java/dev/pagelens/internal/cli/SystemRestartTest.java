package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instructions that restart, and admission. Comments work the numbers out, in milliseconds. */
class SystemRestartTest {
  @TempDir Path folder;

  private static String process(String step) {
    return "[[process]]\nname = 'p'\ntext = 1\nheap = 99\nsteps = ['" + step + "']";
  }

  @Test
  void anInstructionCompletesOnlyWithAFrameForEachOfItsPages() {
    // The attempts make 1, 2, 3 and 3 references, and the first waits 10 for the text.
    SystemRun enough = SystemRun.example("minimum-frames", "--frames", 3);
    assertThat(
            List.of(enough.total("references"), enough.total("faults"), enough.total("restarts")))
        .containsExactly(9, 3, 3);
    assertThat(enough.finishMillis()).containsExactly(19.0);
    assertThat(enough.each("minimumFrames")).containsExactly(3);

    SystemRun tooFew = SystemRun.example("minimum-frames");
    assertThat(tooFew.words("ending")).containsExactly("stuck");
    assertThat(tooFew.events("process"))
        .contains(
            "52 add is killed after 5 restarts of one instruction: it needs 3 pages at once, and has 2 frames");
  }

  @ParameterizedTest
  @CsvSource({"5, stuck", "6, exited"})
  void threeOperandsThatEachStraddleTwoPagesNeedSixFrames(int frames, String ending)
      throws IOException {
    String step = "instruction read heap 0-1, read heap 4-5, write heap 8-9";
    assertThat(SystemRun.scenario(folder, process(step), "--frames", frames).words("ending"))
        .containsExactly(ending);
  }

  @ParameterizedTest
  @CsvSource({
    // After 1 for heap 0: three bytes take 6 and the fault 1. A B C C D E, copied again in 10.
    "restart, 18 move copies 5 bytes wrongly: BCCDE in place of ABCDE, 1",
    "undo, 18 move copies 5 bytes correctly: ABCDE, 0",
    // The third of four checks faults. Then 4 checks and 10 references.
    "check-first, 18 move copies 5 bytes correctly: ABCDE, 0"
  })
  void aRestartSpoilsAnOverlappingCopyUnlessTheHardwareHelps(String rule, String event, int wrong) {
    SystemRun run = SystemRun.example("overlapping-copy", "--block-copy", rule);
    assertThat(run.events("process")).contains(event);
    assertThat(List.of(run.total("restarts"), run.total("wrongCopies"))).containsExactly(1, wrong);
  }

  @Test
  void aCopyThatDoesNotOverlapSurvivesItsRestarts() throws IOException {
    SystemRun run =
        SystemRun.scenario(folder, "page-size = 16\n" + process("copy heap bytes 8-39 to 72"));
    assertThat(List.of(run.total("restarts"), run.total("wrongCopies"))).containsExactly(6, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "instruction read heap 0, | write it as instruction read",
        "instruction read heap 0 times 2 | write it as instruction read",
        "instruction read hepa 0 | did you mean heap?",
        "instruction read heap 0-64 | 64 references at most",
        "copy heap 0-3 to 8 | write it as copy REGION bytes",
        "copy heap bytes 3-0 to 8 | the lowest first",
        "copy heap bytes 0-256 to 8 | from 1 to 256 bytes"
      })
  void aWrongStepIsRefused(String step, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("s.toml"), "version = 1\n" + process(step));
    assertThat(Cli.run("system", file).refusal()).contains("line 6", message);
  }

  @Test
  void admissionRaisesUtilisationUntilMemoryIsFullAndThenLowersIt() {
    // Each process works for 10 in every 40, and three of them fit.
    List<String> admitted = SystemRun.example("thrashing-spiral").events("swap");
    assertThat(admitted)
        .startsWith(
            "2000 job#2 is admitted: with 1 process in memory, CPU utilisation was 25.0 %",
            "4000 job#3 is admitted: with 2 processes in memory, CPU utilisation was 50.0 %",
            "6000 job#4 is admitted: with 3 processes in memory, CPU utilisation was 75.0 %");
    assertThat(
            admitted.stream()
                .skip(2)
                .map(line -> Double.valueOf(line.replaceAll(".* was | %", ""))))
        .hasSize(4)
        .isSortedAccordingTo(Comparator.reverseOrder());
    // With a target that three reach, the fourth waits until one of them has ended.
    assertThat(SystemRun.example("thrashing-spiral", "--admit-below", "60%").total("majorFaults"))
        .isZero();
  }
}
