package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps of memory as text and JSON, and the size of the page that holds them. */
class SystemMapTest {
  @TempDir Path folder;

  private static String text(String example, String time) {
    return Cli.run("system", SystemRun.EXAMPLES.resolve(example + ".toml"), "--map-at", time)
        .text()
        .replaceAll(" +", " ");
  }

  @Test
  void afterAForkOnlyTheWrittenPagesAreCopied() {
    // The parent copies heap 0 into frame 4 at 4 ms, and the child heap 1 into frame 5 at 6 ms.
    assertThat(text("fork", "6ms,5999999ns"))
        .containsSubsequence(
            "Memory at 5.999999 ms: 3 of 8 frames free",
            "1-3 parent, child heap 1-3 dirty, shared, copy-on-write",
            "Memory at 6 ms: 2 of 8 frames free",
            "0 child heap 0 dirty",
            "1 parent heap 1 dirty",
            "2-3 parent, child heap 2-3",
            "4 parent heap 0 dirty",
            "5 child heap 1 dirty",
            "Free list, from its head: 6-7",
            "parent sleeping 4");
    assertThat(text("fork", "1s")).contains("when the run is over: 8 of 8 frames free");
  }

  @Test
  void freedPagesStayInTheirFramesAndHaveSwapSlots() {
    // The daemon has freed frames 4-7, which stand behind the two that were never used.
    assertThat(text("page-daemon", "500ms"))
        .containsSubsequence(
            "4-7 p heap 4-7 free",
            "Free list, from its head: 14-15, 4-7",
            "Swap slots",
            "0-3 p heap 4-7");
    JsonNode map = SystemRun.example("page-daemon", "--map-at", "500ms").json().at("/maps/0");
    assertThat(map.get("freeList")).hasToString("[[14,15],[4,7]]");
    assertThat(map.at("/slots/3"))
        .hasToString("{\"number\":3,\"users\":[\"p\"],\"page\":\"heap 7\",\"marks\":[]}");
  }

  @Test
  void eachProcessStandsAgainstItsLimits() {
    // The third loop was suspended at its third page.
    assertThat(text("working-set", "100ms"))
        .contains("loop#3 swapped out 0 3", "The working sets in memory need 8 of 10 frames.");
    // Two intervals with no fault have taken the small process from 4 frames to 2.
    assertThat(text("fault-frequency", "33ms"))
        .contains(
            "small sleeping 1 2 0", "large running 4 4 4", "from 1 to 4 faults in 10 references");
  }

  @ParameterizedTest
  @CsvSource({"256, 20, 'evenly spaced'", "1, 24000, 'Too many frames'"})
  void thePageOfALargeRunStaysSmallAndSaysWhatItLeavesOut(int copies, int pages, String words)
      throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.toml"),
            "version = 1\nevents = 'all'\nmax-events = 1000000\n[[process]]\nname = '%s'\ncopies = %d\nheap = %d\nsteps = ['write heap 1-%d times 2']"
                .formatted("n".repeat(64), copies, pages + 1, pages));
    Path page = folder.resolve("s.html");
    Cli.run("system", scenario, "--csv", "--report", page).text();
    assertThat(Files.size(page)).isLessThan(5_000_000);
    assertThat(Files.readString(page).contains(words)).isTrue();
  }

  @Test
  void aWindowHasEveryChangeInIt() throws IOException {
    Path page = folder.resolve("s.html");
    Cli.run(
            "system",
            SystemRun.EXAMPLES.resolve("unix.toml"),
            "--map-window",
            "11s-11.5s",
            "--report",
            page)
        .text();
    assertThat(Files.readString(page).contains("a step for every change")).isTrue();
    assertThat(Cli.run("system", "--refs=1", "--map-window", "2s").refusal())
        .contains("as in 2s-3s");
  }
}
