package dev.pagelens.bench;

import static java.util.stream.Collectors.joining;

import dev.pagelens.bench.Workbench.Run;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whole replays against libCacheSim, each tool on its own binary format of two Zipf strings. */
record PeerSuite(Workbench bench, Scoreboard board) {
  private static final long REFERENCES = 100_000_000;
  private static final List<Integer> ONE_SIZE = List.of(10_000);
  private static final List<Integer> FOUR_SIZES = List.of(100, 1_000, 10_000, 50_000);

  private static final List<Integer> SKEWED_SIZES = List.of(256, 1_024, 4_096, 16_384);

  /** A policy as each tool spells it, and whether the two define it alike. */
  private record Match(String ours, String theirs, boolean alike) {}

  private static final List<Match> MATCHES =
      List.of(
          new Match("fifo", "fifo", true),
          new Match("lru", "lru", true),
          new Match("clock:r-on-load=0", "clock", true),
          new Match("sieve", "sieve", true),
          new Match("arc", "arc", true),
          new Match("2q", "twoq", true),
          new Match("s3-fifo", "s3fifo", true),
          new Match("lirs", "lirs", false),
          new Match("lfu:ties=lru", "lfu", true),
          new Match("opt", "belady", true),
          new Match("random", "random", false));

  void run(@Nullable Path cachesim) {
    board.heading("Against libCacheSim");
    if (cachesim == null) {
      board.skip("Every policy", "no --cachesim PATH");
      return;
    }
    generate("--no-repeats");
    for (Match match : MATCHES) {
      race(match.ours(), 4, cachesim, List.of(match), ONE_SIZE);
    }
    race("The first 5 policies × 4 sizes", 12, cachesim, MATCHES.subList(0, 5), FOUR_SIZES);
    board.heading("Against libCacheSim, on a heavily skewed string");
    generate("--skew", 1.5);
    for (Match match : MATCHES) {
      race(match.ours(), 4, cachesim, List.of(match), List.of(1024));
    }
    race("The first 5 policies × 4 sizes", 12, cachesim, MATCHES.subList(0, 5), SKEWED_SIZES);
  }

  private void generate(Object... options) {
    List<Object> zipf =
        List.of(
            "generate", "zipf", "--pages", 100_000, "--references", REFERENCES, List.of(options));
    bench.pagelens(zipf, "-o", "zipf.plt");
    bench.pagelens(zipf, "--to", "oracle-general", "-o", "zipf.oracleGeneral");
  }

  private void race(
      String work, int least, Path cachesim, List<Match> matches, List<Integer> sizes) {
    String frames = sizes.stream().map(String::valueOf).collect(joining(","));
    List<Object> ours =
        List.of(
            "-XX:ActiveProcessorCount=2",
            "-jar",
            Workbench.JAR,
            "replay",
            "zipf.plt",
            "--json",
            "--frames",
            frames,
            "--policy",
            matches.stream().map(Match::ours).collect(joining(",")));
    List<Object> theirs =
        List.of(
            cachesim,
            "zipf.oracleGeneral",
            "oracleGeneral",
            matches.stream().map(Match::theirs).collect(joining(",")),
            frames,
            "--ignore-obj-size=1",
            "--num-thread=2",
            "--output=peer.txt");
    List<Run> runs = new ArrayList<>();
    Scoreboard.Pair pair =
        board.inTurn(
            () -> timed(bench.java(ours), runs),
            () -> timed(bench.run(theirs), runs),
            board.rounds());
    String faults = "faults differ by definition";
    for (int i = 0; i < runs.size() && matches.get(0).alike(); i += 2) {
      faults = compare(runs.get(i), runs.get(i + 1));
    }
    board.row(
        work,
        "speed ÷ the peer's",
        1 / pair.ratio(),
        Target.atLeast(least),
        Scoreboard.seconds(pair) + "; " + faults);
  }

  private static double timed(Run run, List<Run> runs) {
    runs.add(run);
    return run.seconds();
  }

  /** The peer prints ratios, so the counts are compared to as many decimals as it prints. */
  private static String compare(Run ours, Run theirs) {
    List<BigDecimal> expected =
        theirs.all("req, miss ratio ([\\d.]+)").stream().map(BigDecimal::new).toList();
    int places = expected.get(0).scale();
    List<BigDecimal> found =
        ours.all("\"faults\":(\\d+)").stream()
            .map(
                faults ->
                    new BigDecimal(faults)
                        .divide(new BigDecimal(REFERENCES), places, RoundingMode.HALF_EVEN))
            .toList();
    if (!found.equals(expected)) {
      throw new IllegalStateException(
          "fault ratios " + found + " differ from the peer's " + expected);
    }
    return Math.pow(10, places) >= REFERENCES
        ? "equal faults"
        : "equal fault ratios to " + places + " decimals";
  }
}
