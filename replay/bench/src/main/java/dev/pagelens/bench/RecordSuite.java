package dev.pagelens.bench;

import static dev.pagelens.bench.Workbench.PROGRAMS;

import dev.pagelens.bench.Workbench.Run;
import dev.pagelens.bench.programs.Empty;
import dev.pagelens.bench.programs.OneList;
import dev.pagelens.bench.programs.Product;
import dev.pagelens.bench.programs.ShuffledList;
import java.util.List;

/** What recording costs, with default options. */
record RecordSuite(Workbench bench, Scoreboard board) {
  private static final String TRACE = "run.plt";
  private static final String AGENT = Workbench.agent("out=" + TRACE);
  private static final List<Object> PRODUCT = List.of(PROGRAMS, Product.class.getName());
  static final int WARM_ROUNDS = 8;
  private static final int LONG_ROUNDS = 160;

  void run() {
    board.heading("Recording");
    againstCachegrind();
    board.slower(
        "The same kernel, warm, file writing included",
        "untraced",
        Target.atMost(35),
        () -> warm(bench.java(AGENT, PRODUCT, WARM_ROUNDS)),
        () -> warm(bench.java(PRODUCT, WARM_ROUNDS)));
    betweenWindows();
    new AttachSuite(bench, board).run();
    startUp("Start-up on an empty program", Target.NONE, Empty.class);
    startUp("Start-up on a program that uses a list", Target.atMost(12), OneList.class);
    size("Trace of the product", 0.25, List.of(PRODUCT, 1));
    size("Trace of a shuffled linked list", 3, List.of(PROGRAMS, ShuffledList.class.getName()));
    inASmallHeap();
  }

  /** Most of the later rounds lie wholly in a gap. */
  private void betweenWindows() {
    for (String option : List.of("budget=1M", "max-size=1M")) {
      String agent = Workbench.agent("out=" + TRACE + "," + option);
      board.slower(
          "The same kernel, "
              + (option.startsWith("budget") ? "between windows" : "after max-size"),
          "untraced",
          Target.atMost(1.5),
          () -> median(bench.java(agent, PRODUCT, LONG_ROUNDS), LONG_ROUNDS * 3 / 4),
          () -> warm(bench.java(PRODUCT, WARM_ROUNDS)));
    }
  }

  private void startUp(String work, Target target, Class<?> main) {
    List<Object> program = List.of(PROGRAMS, main.getName());
    board.slowerBriefly(
        work,
        "plain JVM",
        target,
        () -> bench.java(AGENT, program).seconds(),
        () -> bench.java(program).seconds());
  }

  private void againstCachegrind() {
    String work = "300 × 300 matrix product, whole process";
    if (!Workbench.installed("valgrind")) {
      board.skip(work, "Valgrind is not installed");
      return;
    }
    List<String> cachegrind =
        List.of("valgrind", "--tool=cachegrind", "--cache-sim=yes", "--smc-check=all-non-file");
    board.faster(
        work,
        "Cachegrind's",
        Target.atLeast(5),
        () -> bench.java(AGENT, PRODUCT, 1).seconds(),
        () -> bench.run(cachegrind, Workbench.JAVA, PRODUCT, 1).seconds());
  }

  /** The median of the later half of the rounds. */
  static double warm(Run run) {
    return median(run, WARM_ROUNDS / 2);
  }

  private static double median(Run run, int skippedRounds) {
    return Scoreboard.median(
        run.out()
            .lines()
            .skip(skippedRounds)
            .mapToDouble(line -> Long.parseLong(line) / 1e9)
            .toArray());
  }

  private void size(String work, double most, List<Object> program) {
    bench.java(AGENT, program);
    long accesses = bench.accessesIn(TRACE);
    board.row(
        work,
        "bytes an access",
        (double) bench.sizeOf(TRACE) / accesses,
        Target.atMost(most),
        Target.number(accesses / 1e6) + " million accesses");
  }

  private void inASmallHeap() {
    Run recording = bench.java("-Xmx256m", AGENT, PRODUCT, 5);
    Run replay =
        bench.java(
            "-Xmx256m",
            "-jar",
            Workbench.JAR,
            "replay",
            TRACE,
            "--policy",
            "lru",
            "--frames",
            64,
            "--json");
    board.row(
        "Recorded, then replayed under LRU, each with -Xmx256m",
        "million references",
        replay.number("references") / 1e6,
        Target.atLeast(500),
        Target.number(recording.seconds())
            + " and "
            + Target.number(replay.seconds())
            + " s (one run)");
  }
}
