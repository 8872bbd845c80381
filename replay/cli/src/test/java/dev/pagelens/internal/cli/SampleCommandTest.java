package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pagelens.Replay;
import dev.pagelens.Result;
import dev.pagelens.Trace;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.RunTotals;
import dev.pagelens.internal.trace.Site;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traces with gaps, written by hand so that the whole run's counts are known. */
class SampleCommandTest {
  private static final int PAGE = 4096;
  private static final int WINDOWS = 10;
  private static final int WINDOW = 8_000;

  @TempDir Path folder;

  private interface Windows {
    void write(TraceWriter writer, int window) throws IOException;
  }

  /** Sites 0 and 1 are in the phases {@code busy} and {@code brief}; 2 allocates, in the first. */
  private Path sample(Map<String, Long> totals, Windows windows) throws IOException {
    return sample(new RunTotals(totals, totals), windows);
  }

  private Path sample(RunTotals totals, Windows windows) throws IOException {
    Path file = folder.resolve("sample.plt");
    try (OutputStream out = Files.newOutputStream(file)) {
      TraceWriter writer = new TraceWriter(out);
      writer.fact("budget", "100000");
      writer.addThread("main");
      writer.addSite(new Site(Op.READ, 8, "Demo", "busy", "Demo.java", 10, "long[]", "busy"));
      writer.addSite(new Site(Op.READ, 8, "Demo", "brief", "Demo.java", 20, "long[]", "brief"));
      writer.addSite(new Site(Op.ALLOCATE, 0, "Demo", "busy", "Demo.java", 30, "long[]", "busy"));
      for (int window = 0; window < WINDOWS; window++) {
        windows.write(writer, window);
        writer.gap();
      }
      writer.runTotals(totals);
      writer.finish(true);
    }
    return file;
  }

  /** Every 100th access of busy is to a new page. Brief is recorded whole, and always faults. */
  private Path streamThenScatter() throws IOException {
    return sample(
        Map.of("busy", 8_000_000L, "brief", 5_000L),
        (writer, window) -> {
          for (long i = 0; i < WINDOW; i++) {
            writer.access(0, (window * 800_000L + i) / 100 * PAGE);
          }
          for (long i = 0; window == WINDOWS - 1 && i < 5_000; i++) {
            writer.access(1, (1L << 40) + i % 50 * PAGE);
          }
        });
  }

  @Test
  void eachPhaseIsWeighedByItsShareOfTheWholeRun() throws IOException {
    JsonNode locality = Cli.run("locality", streamThenScatter(), "--frames", 16, "--json").json();
    JsonNode busy = locality.get("phases").get(0);
    assertThat(busy.get("references").asLong()).isCloseTo(8_000_000, withinPercentage(0.1));
    assertThat(busy.get("faults").asLong()).isCloseTo(80_000, withinPercentage(2));
    JsonNode brief = locality.get("phases").get(1);
    assertThat(brief.get("references").asLong()).isEqualTo(5_000);
    assertThat(brief.get("faults").asLong()).isEqualTo(5_000);
    // In the file itself, line 20 has six times the faults of line 10.
    assertThat(locality.get("lines").get(0).get("line").asInt()).isEqualTo(10);
  }

  @Test
  void warmingUpIsNotCountedAsFaults() throws IOException {
    // Each window finds the program at work on 20 other pages, which it had loaded long before.
    Path trace =
        sample(
            Map.of("busy", 8_000_000L),
            (writer, window) -> {
              for (long i = 0; i < WINDOW; i++) {
                writer.access(0, (window * 20L + i % 20) * PAGE);
              }
            });
    JsonNode replay = Cli.run("replay", trace, "--frames", 32, "--json").json();
    assertThat(replay.get("results").findValues("faults"))
        .hasSize(4)
        .allMatch(n -> n.asInt() == 20);
  }

  @Test
  void bulkAccessesAreWeighedByTheirBytes() throws IOException {
    // The run makes 8,000 small accesses, and then 100,000 of a page each, which are charged 64.
    Path trace =
        sample(
            new RunTotals(Map.of("busy", 108_000L), Map.of("busy", 6_408_000L)),
            (writer, window) -> {
              for (long i = 0; i < (window == 0 ? WINDOW : WINDOW / 64); i++) {
                writer.access(2, i * PAGE, window == 0 ? 8 : PAGE);
              }
            });
    // A cache is asked once for each unit of charge.
    JsonNode mmu = Cli.run("mmu", trace, "--json", "--cache", "size=1K").json();
    long lookups = mmu.at("/caches/0/hits").asLong() + mmu.at("/caches/0/misses").asLong();
    assertThat(lookups).isCloseTo(6_408_000, withinPercentage(1));
  }

  @Test
  void aLoneLargeAllocationCountsOnce() throws IOException {
    Path trace =
        sample(
            Map.of("busy", 8_000_000L),
            (writer, window) -> {
              for (long i = 0; i < WINDOW; i++) {
                writer.access(0, 0);
                if (window == 4 && i == WINDOW / 2) {
                  writer.access(2, 1L << 30, 300L * PAGE);
                }
              }
            });
    JsonNode locality = Cli.run("locality", trace, "--frames", 400, "--json").json();
    assertThat(locality.get("faults").asInt()).isEqualTo(301);
  }

  @Test
  void allCommandsAgreeAndSayThatItIsASample() throws IOException {
    Path trace = streamThenScatter();
    List<Object> lru = List.of("--policy", "lru", "--frames", 16);
    List<Long> faults = new ArrayList<>();
    for (String command : List.of("replay", "locality", "mmu", "info", "report")) {
      List<Object> words = new ArrayList<>(List.of(command, trace, "--json"));
      words.addAll(command.equals("info") ? List.of() : lru);
      Cli run = Cli.run(words.toArray());
      assertThat(run.err()).as(command).contains("sample", "85,000 of about 8,005,000 accesses");
      assertThat(run.json().get("sampled").asBoolean()).as(command).isTrue();
      assertThat(run.json().at("/sample/windows").asInt()).as(command).isEqualTo(WINDOWS);
      if (faults.size() < 3) {
        faults.add(run.json().findValue("faults").asLong());
      }
    }
    assertThat(faults).containsOnly(faults.get(0));
    assertThat(folder.resolve("sample.html")).content().contains("Estimated from a sample of");
  }

  @Test
  void theLibrarySaysSoToo() throws IOException {
    assertThat(Replay.of(Trace.of(streamThenScatter())).policy("lru").run())
        .allMatch(Result::sampled);
    assertThat(Replay.of(Trace.refs("1 2")).policy("lru").run()).noneMatch(Result::sampled);
  }

  @Test
  void anExportedSampleIsTheSameSample() throws IOException {
    Path trace = streamThenScatter();
    Path copy = folder.resolve("copy.plt");
    Cli.run("export", trace, "-o", copy).text();
    assertThat(Cli.run("replay", copy, "--json").json())
        .isEqualTo(Cli.run("replay", trace, "--json").json());
  }
}
