package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page daemon and the swapper. Comments work the numbers out, in milliseconds. */
class SystemUnixTest {
  /** A daemon too slow to free anything, so that only the swapper acts. */
  private static final String SWAPPER =
      """
      frames = 10
      load-control = "swapper"
      minfree = 2
      desfree = 3
      lotsfree = 4
      fastscan = 1
      daemon-interval = "100s"
      events = "swap"
      """;

  @TempDir Path folder;

  private static String process(String name, int priority, String start, String steps) {
    return "[[process]]\nname = '%s'\npriority = %s\nstart = '%s'\nheap = 9\nsteps = [%s]\n"
        .formatted(name, priority, start, steps);
  }

  @Test
  void theDaemonFreesUpToMaxfreeAndTheFreeListIsACache() {
    // The back hand passes frames 0-3, whose R is set, and frees 4-7, which the front hand cleared.
    // Heap 4 and 5 are reclaimed; heap 16 takes the frame of heap 6, which is then read in 10.
    SystemRun run = SystemRun.example("page-daemon");
    assertThat(run.events("daemon"))
        .containsExactly(
            "250 daemon finds 2 free; scans 8, frees 4, writes 4 in 1 request; maxfree is reached");
    assertThat(List.of(run.total("zeroFills"), run.total("reclaims"), run.total("majorFaults")))
        .containsExactly(17, 2, 1);
    assertThat(run.finishMillis()).containsExactly(1030.0);
    assertThat(SystemRun.example("page-daemon", "--cluster", 3).total("diskRequests"))
        .isEqualTo(2 + 1);
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "9, 3", "10, 4", "11, 5", "12, 6", "14, 6"})
  void theScanRateRisesFromSlowscanToFastscan(int pages, int scanned) throws IOException {
    // From lotsfree = 8 to minfree = 4, the rate goes from 8 to 24 a second: 2 to 6 in a wake-up.
    String settings =
        "frames = 16\npage-daemon = true\nlotsfree = 8\ndesfree = 6\nminfree = 4\nslowscan = 8\nfastscan = 24\nspread = 15\n";
    String process =
        "[[process]]\nname = 'p'\nheap = 16\nsteps = ['write heap 1-" + pages + "', 'sleep 300ms']";
    assertThat(SystemRun.scenario(folder, settings + process).total("daemonScanned"))
        .isEqualTo(scanned);
  }

  @Test
  void aFaultWaitsForTheDaemonWhenNoFrameIsFree() throws IOException {
    // At 250 the daemon frees frames 1-3, whose pages are clean; the fifth reference then takes 1.
    SystemRun run =
        SystemRun.scenario(
            folder,
            "frames = 4\npage-daemon = true\nfastscan = 100\n"
                + process("p", 1, "0", "'read heap 0-4'"));
    assertThat(run.each("frameWaits")).containsExactly(1);
    assertThat(run.finishMillis()).containsExactly(251.0);
  }

  @Test
  void theSwapperLeavesSharedTextAndEvictsToMakeRoom() {
    // One frame is free from the start, but nobody has been resident for 2 s before 2000. The
    // worker then takes the free frame and three of the sleeper's, so only three are read back.
    SystemRun run = SystemRun.example("swapper");
    assertThat(run.events("swap"))
        .containsExactly(
            "2000 sleeper is swapped out: 1 free, 1.0 on average; frees 6 frames, writes 6",
            "4000 worker is swapped out: to make room for sleeper; frees 11 frames, writes 11",
            "4000 sleeper is swapped in: it has been out for 2 s; prepages 6: 3 read from swap, 3 reclaimed from the free list",
            "6000 worker is swapped in: it has been out for 2 s; prepages 11: 3 read from swap, 8 reclaimed from the free list");
    assertThat(run.each("swapReads").get(0)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    // All ready: 1 + 2 s of residence against 5 + 2 s.
    "compute 3s, 5, 0, compute 3s, 2000 b",
    // Blocked goes before ready, whatever its priority.
    "sleep 3s, 5, 0, compute 3s, 2000 a",
    // b is blocked and less important, but has been resident for only 1.5 s.
    "compute 3s, 5, 500ms, sleep 3s, 2000 a",
    // Short since 1500, but the average of 5, 1 is not under 3; at 3000, 1 + 3 beats 2 + 1.5.
    "compute 9s, 2, 1500ms, compute 9s, 3000 a"
  })
  void theSwapperChoosesItsVictim(
      String first, int priority, String start, String second, String victim) throws IOException {
    String processes =
        process("a", 1, "0", "'write heap 0-4', '" + first + "'")
            + process("b", priority, start, "'write heap 0-3', '" + second + "'");
    assertThat(SystemRun.scenario(folder, SWAPPER + processes).events("swap").get(0))
        .startsWith(victim + " is swapped out");
  }

  @Test
  void launchPrepagingTurnsMajorFaultsIntoReclaims() {
    // One request of 10 + 3, three references, then text 5 in 10 + 1. Without it, 4 × (10 + 1).
    SystemRun run = SystemRun.example("launch-prepage");
    assertThat(
            List.of(run.total("reclaims"), run.total("majorFaults"), run.total("prepagedWasted")))
        .containsExactly(3, 1, 1);
    assertThat(run.finishMillis()).containsExactly(27.0);
    assertThat(SystemRun.example("launch-prepage", "--launch-prepage", 0).finishMillis())
        .containsExactly(44.0);
  }

  @Test
  void aPrepagedPageThatIsOverwrittenIsWasted() throws IOException {
    // Text 0-3 fill the free list, and arrive at 13. Heap 0 takes text 0's frame then, and runs
    // until 14. Text 0 is read again, into the frame of text 1, in 10 + 1.
    SystemRun run =
        SystemRun.scenario(
            folder,
            "frames = 4\npage-daemon = true\nlaunch-prepage = 9\n[[process]]\nname = 'p'\ntext = 6\nheap = 1\nsteps = ['write heap 0', 'read text 0']");
    assertThat(List.of(run.total("prepagedUseful"), run.total("prepagedWasted")))
        .containsExactly(0, 4);
    assertThat(run.finishMillis()).containsExactly(25.0);
  }

  @Test
  void belowTheThresholdAFaultWaitsThoughFramesAreFree() {
    // Six pages leave two frames. The seventh waits for the daemon at 250, and then takes 1.
    SystemRun run = SystemRun.example("refuse-below");
    assertThat(run.events("fault")).contains("6 p is refused a frame for heap 6, with only 2 free");
    assertThat(run.finishMillis()).containsExactly(251.0);
    assertThat(SystemRun.example("refuse-below", "--refuse-below", 2).finishMillis())
        .containsExactly(7.0);
  }

  @Test
  void theSwapperReadsOnlyThePageTableAndUserStructure() {
    // 2 + 5 and 2 + 6 frames leave one free, and the sleeper goes with all its 7. The worker
    // overwrites heap 0-2. At 4000, two pages take 10 + 1, and each of two faults 10 + 1.
    SystemRun run = SystemRun.example("user-structure");
    assertThat(run.events("swap"))
        .containsExactly(
            "2000 sleeper is swapped out: 1 free, 1.0 on average; frees 7 frames, writes 7",
            "4000 sleeper is swapped in: it has been out for 2 s; reads 2 pages of page table and user structure");
    assertThat(run.finishMillis().get(0)).isEqualTo(4033.0);
    // With those three in the same request: 10 + 4, and two references.
    assertThat(SystemRun.example("user-structure", "--prepage-working-set").finishMillis().get(0))
        .isEqualTo(4016.0);
  }

  @ParameterizedTest
  @CsvSource({"--refuse-below, 7", "--user-structure, 6"})
  void nobodyMayWaitForMoreFramesThanTheDaemonFrees(String flag, int value) {
    assertThat(Cli.run("system", SystemRun.EXAMPLES.resolve("swapper.toml"), flag, value).refusal())
        .contains(flag + ": a process would wait for 7 free frames");
  }

  @ParameterizedTest
  @CsvSource({
    "--minfree, 2, minfree",
    "--desfree, 4, desfree",
    "--maxfree, 3, maxfree",
    "--lotsfree, 16, lotsfree"
  })
  void watermarksMustBeInOrder(String flag, int value, String blamed) {
    assertThat(
            Cli.run("system", SystemRun.EXAMPLES.resolve("page-daemon.toml"), flag, value)
                .refusal())
        .contains(blamed + ": the order must be minfree < desfree < lotsfree");
  }
}
