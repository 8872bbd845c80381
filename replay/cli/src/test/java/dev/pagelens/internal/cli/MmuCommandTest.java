package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MmuCommandTest {
  private static Cli mmu(String refs, String options) {
    List<Object> words = new ArrayList<>(List.of("mmu", "--refs", refs));
    words.addAll(List.of(options.split(" ")));
    return Cli.run(words.toArray());
  }

  private static Cli piped(String trace, String options) {
    return Cli.piping(
        trace.getBytes(StandardCharsets.UTF_8), (Object[]) ("mmu - " + options).split(" "));
  }

  private static List<String> column(JsonNode array, String pointer) {
    List<String> values = new ArrayList<>();
    array.forEach(row -> values.add(row.at(pointer).asText()));
    return values;
  }

  @Test
  void aWriteThroughATlbHitReachesSwapAndEvictionInvalidatesTheEntry() {
    JsonNode result =
        mmu("100 104W 4200W 100 4200", "--addresses --frames 1 --steps --json").json();
    JsonNode steps = result.get("steps");
    assertThat(column(steps, "/tlb")).containsExactly("miss", "hit", "miss", "miss", "miss");
    assertThat(column(steps, "/source"))
        .containsExactly("file", "null", "zero-fill", "swap", "swap");
    assertThat(column(steps, "/writeback"))
        .containsExactly("false", "false", "true", "true", "false");
    assertThat(column(steps, "/physicalAddress"))
        .containsExactly("100", "104", "104", "100", "104");
    assertThat(result.get("peakSwap").asInt()).isEqualTo(2);
  }

  @Test
  void narratesAnAccessDownToItsPhysicalAddress() {
    assertThat(mmu("100W 0x403004", "--addresses --frames 1 --split 10+10+12 --steps").text())
        .containsSubsequence(
            "2. Read 4206596 (0x403004): page 1027, offset 4",
            "TLB miss.",
            "Walk to entry 1 (1 memory access): no table below it yet.",
            "Page fault: the page is valid",
            "swap slot 0",
            "Page 1027 is read from its file into frame 0",
            "frame 0 x 4096 + 4 = 4 (0x4)",
            "0     1      0        rwx     0  0  swap slot 0");
  }

  @Test
  void regionsDecideValidityRightsAndSource() {
    JsonNode steps =
        mmu(
                "16 16W 0x1000 0x2000",
                "--addresses --region 0-0xfff:rx:file --region 0x2000-0x2fff:rw --steps --json")
            .json()
            .get("steps");
    assertThat(column(steps, "/illegal"))
        .containsExactly("null", "protection", "segmentation", "null");
    assertThat(column(steps, "/source")).containsExactly("file", "null", "null", "zero-fill");
    assertThat(column(steps, "/physicalAddress")).containsExactly("16", "null", "null", "4096");
  }

  @Test
  void countsGiveTheTextbooksAccessTimes() {
    String onceInAThousand = "0 ".repeat(1000);
    assertThat(
            mmu(onceInAThousand, "--walk-time 0 --memory-time 200ns --fault-time 8ms --json")
                .json()
                .get("effectiveAccessNanos")
                .asDouble())
        .isEqualTo(8199.8);
    // Faults that cost one access leave 60 % TLB hits as all that matters.
    assertThat(
            mmu(
                    "0 0 0 1 1",
                    "--tlb entries=4,time=10ns --memory-time 80ns --fault-time 80ns --json")
                .json()
                .get("effectiveAccessNanos")
                .asDouble())
        .isEqualTo(122);
  }

  @Test
  void comparesTablesOnOneTrace() {
    JsonNode results =
        mmu("0 1 1024 0 1 1024", "--tlb none --frames 4 --compare tables --json")
            .json()
            .get("results");
    assertThat(column(results, "/table/kind"))
        .containsExactly("linear", "multi-level", "inverted", "hashed");
    // 2^20 entries; a directory and two tables; four entries; four entries, links and anchors.
    assertThat(column(results, "/table/bytes")).containsExactly("4194304", "12288", "16", "48");
    // Two walks stop at the directory. Three searches read all four frames, then 1, 2 and 3.
    assertThat(column(results, "/table/accesses")).startsWith("6", "10", "18");
  }

  @Test
  void hugePagesSaveLevelsAndKeepMemoryTheSameSize() {
    Cli run =
        mmu(
            "0 4096 0x200000 0",
            "--addresses --machine x86-64 --frames 4M --compare page-sizes --json");
    JsonNode results = run.json().get("results");
    assertThat(column(results, "/frames")).containsExactly("1024", "2");
    assertThat(column(results, "/faults")).containsExactly("3", "2");
    assertThat(column(results, "/table/bytes")).containsExactly("20480", "12288");
    assertThat(run.err()).contains("pages of 1 GB are left out");
  }

  @ParameterizedTest
  @CsvSource({
    "textbook, [20], 65536",
    "x86-32, '[10,10]', 262144",
    "x86-64, '[9,9,9,9]', 6291456",
    "arm64-16k, '[11,11,11]', 20971520",
    "sv39, '[9,9,9]', 131072"
  })
  void presetsHaveTheirLevelsAndReach(String machine, String levels, long reach) {
    JsonNode result = mmu("0", "--addresses --json --machine " + machine).json();
    assertThat(result.at("/table/levelBits").toString()).isEqualTo(levels);
    assertThat(result.at("/tlb/reachBytes").asLong()).isEqualTo(reach);
  }

  @Test
  void aSparse64BitSpaceCostsMemoryOnlyForTouchedPages() {
    String trace =
        new Random(1)
            .longs(5000)
            .mapToObj(address -> "0x" + Long.toHexString(address) + " W\n")
            .collect(Collectors.joining());
    JsonNode results =
        piped(trace, "--split 26+26+12 --compare tables --json").json().get("results");
    assertThat(column(results, "/faults")).containsOnly("5000");
    assertThat(results.at("/0/table/bytes").asLong()).isEqualTo(8L << 52);
    assertThat(results.at("/1/table/bytes").asLong()).isEqualTo(5001L * (8L << 26));
  }

  @Test
  void aSplitFirstLevelKeepsFetchesApartAndSpanningAccessesTouchEachLine() {
    String trace = "I  1000,4\n L 1000,4\n L 103c,8\n";
    JsonNode caches = piped(trace, "--format lackey --json").json().get("caches");
    assertThat(column(caches, "/name")).containsExactly("L1d", "L1i", "L2", "L3");
    assertThat(column(caches, "/hits")).containsExactly("1", "0", "1", "0");
    assertThat(column(caches, "/misses")).containsExactly("2", "1", "2", "2");
  }

  @Test
  void randomReplacementFollowsItsSeed() {
    String loop = "1 2 3 4 5 ".repeat(100);
    List<Integer> hits = new ArrayList<>();
    for (String policy : List.of("lru", "random,seed=1", "random,seed=1", "random,seed=2")) {
      hits.add(mmu(loop, "--json --tlb entries=4,policy=" + policy).json().at("/tlb/hits").asInt());
    }
    // A loop one page too long defeats LRU, and not chance.
    assertThat(hits.get(0)).isZero();
    assertThat(hits.get(1)).isGreaterThan(200).isEqualTo(hits.get(2)).isNotEqualTo(hits.get(3));
  }

  @Test
  void aHitBeforeTheMmuAsksNoTlbButStillSetsM() {
    JsonNode result =
        mmu("0 4 8W 4096", "--addresses --frames 1 --cache sets=1,ways=4,index=virtual --json")
            .json();
    assertThat(result.at("/tlb/hits").asInt()).isZero();
    assertThat(result.at("/tlb/misses").asInt()).isEqualTo(2);
    assertThat(result.get("writebacks").asInt()).isEqualTo(1);
  }

  @Test
  void onlyTheDefaultMachineWidensItsAddresses() {
    assertThat(
            piped("0xffffffffff600000 R\n", "--machine x86-64 --json")
                .json()
                .get("addressBits")
                .asInt())
        .isEqualTo(48);
    assertThat(piped("0x7000000000000000 R\n", "--json").json().get("addressBits").asInt())
        .isEqualTo(64);
    assertThat(piped("0x100000000 R\n", "--machine x86-32").refusal())
        .contains("33 bits", "have 32");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--tlb entries=10,ways=4 | whole sets",
        "--tlb entries=12,ways=4 | power of two",
        "--tlb entries=4,ways=8 | whole sets",
        "--tlb ways=4 | size is missing",
        "--tlb entries=4,policy=opt | unknown policy",
        "--tlb entries=4,seed=1 | only policy=random",
        "--tlb entrys=4 | did you mean entries",
        "--tlb entries=99999999999 | whole number",
        "--tlb entries=1 --tlb entries=2 --tlb entries=4 | two levels",
        "--cache sets=4,ways=1,line=48 | power of two",
        "--cache size=1K,sets=4,ways=2 | sets x ways x line",
        "--cache size=1T,ways=8 | more than 16,777,216 lines",
        "--cache sets=4,ways=1,line=8K | whole number of L1's lines",
        "--cache size=1K --cache size=4K,line=32 | line=64",
        "--cache size=1K --cache size=4K,index=virtual | cannot follow the physical L1",
        "--cache size=1K --cache size=4K,holds=data | cannot follow the unified L1",
        "--cache size=1K,asid=yes | physical cache",
        "--split 10+10+12 --page-size 8K | pages of 4 KB",
        "--split 10+10+12 --address-bits 48 | adds up to 32",
        "--split 30+30+12 | 72 bits",
        "--split 10+10+12 --table hashed | does not name",
        "--page-size 100 --table multi-level | power of two",
        "--page-size 64K --address-bits 16 | no bit",
        "--address-bits 13 | needs addresses of 14 bits",
        "--region 0-0x1000:rw | 0x0-0xfff",
        "--region 0-0x1fff --region 0x1000-0x1fff | overlaps",
        "--region 0-0xfff:q | FIRST-LAST:RIGHTS",
        "--memory-time 100 | a number and a unit",
        "--policy working-set --frames 3 | no effect",
        "--compare tables --steps | one machine",
        "--compare tables --page-size 4K,8K | one at a time",
        "--machine x86 | x86-32"
      })
  void refusesWithTheReason(String options, String reason) {
    assertThat(mmu("0 9000", "--addresses " + options).refusal()).contains(reason);
  }

  @Test
  void anInvertedTableHasARowForEachFrameAndInvalidPagesStandApartFromAbsentOnes() {
    String options = " --frames 2 --region 0-5:rw --steps";
    assertThat(mmu("1w 2 3 9", "--table-kind inverted" + options).text())
        .contains(
            """
            Frame  Process  Page  Rights  R  M
            -----  -------  ----  ------  -  -
            0      0        3     rw-     1  0
            1      0        2     rw-     1  0
            """,
            """
            1     1      0        rw-     0  0  swap slot 0
            9     0      0        ---     0  0  invalid
            """);
    assertThat(mmu("3 9", options.strip()).text())
        .containsSubsequence(
            "entry 3 (1 memory access): not present.",
            "valid, but not in memory",
            "entry 9 (1 memory access): invalid.");
  }

  @Test
  void aRangeTellsItsStepsOfTheWholeRun() {
    JsonNode steps = mmu("1 2 3 1 4", "--frames 3 --steps --range 4-4 --json").json().get("steps");
    assertThat(column(steps, "/step")).containsExactly("4");
    assertThat(column(steps, "/tlb")).containsExactly("hit");
  }

  @Test
  void thePageLeavesOutTheStepsThatWouldTakeItPastFiveMegabytes(@TempDir Path folder)
      throws IOException {
    String refs =
        IntStream.range(0, 1000)
            .mapToObj(i -> "n".repeat(150) + i)
            .collect(Collectors.joining(" "));
    Path page = folder.resolve("page.html");
    Cli.run(
            "mmu",
            "--refs",
            refs,
            "--format",
            "names",
            "--frames",
            2,
            "--range",
            "1-1000",
            "--report",
            page)
        .text();
    assertThat(Files.size(page)).isBetween(4_000_000L, 5_000_000L);
    assertThat(Files.readString(page))
        .contains("{\"number\":500,")
        .doesNotContain("{\"number\":1000,");
  }

  @Test
  void optionsOfOneGroupMayStandApartAndOnlyListsMayRepeat() {
    String apart =
        "--region 1-1 --tlb entries=1 --policy fifo --machine sv39 --json --tlb entries=2 --frames 1 --region 2-2";
    JsonNode result = mmu("1 2 3", apart).json();
    assertThat(List.of(result.get("policy").asText(), result.get("machine").asText()))
        .containsExactly("fifo", "sv39");
    assertThat(List.of(result.get("segmentationFaults").asInt(), result.at("/tlb/levels").size()))
        .containsExactly(1, 2);
    assertThat(mmu("1", "--frames 1 --policy fifo --frames 2").refusal()).contains("only once");
  }

  @Test
  void theFirstReleasesFlagsWorkButAreNotShown() {
    assertThat(mmu("1 2", "--table hashed --fault-time 5ms").text())
        .isEqualTo(mmu("1 2", "--table-kind hashed --fault-service-time 5ms").text());
    assertThat(mmu("1 2", "--fault-overhead 5ms").text()).contains("Disk reads");
    assertThat(Cli.run("mmu", "--help").text()).doesNotContain("--table=", "--fault-time");
  }

  @Test
  void namedPagesLieInNoRegion() {
    assertThat(mmu("A B C", "--region 0-1:r").refusal()).contains("have names");
  }

  @Test
  void aPolicyThatChoosesItsOwnSizeHasNoFrameCount() {
    assertThat(mmu("1 2 3", "--policy working-set:window=2 --json").json().get("frames").isNull())
        .isTrue();
    assertThat(mmu("1 2 3", "--policy working-set:window=2 --csv").text()).contains("linear,,3,");
  }

  @Test
  void keysAreSpelledAsInOtherCommands() {
    String string = "1w 2w 1";
    for (String command : List.of("mmu", "system")) {
      JsonNode json = Cli.run(command, "--refs", string, "--frames=1", "--json").json();
      assertThat(json.required("swapReads").intValue()).isEqualTo(1);
      assertThat(json.required("peakSwap").intValue()).isEqualTo(2);
    }
    assertThat(mmu("0", "--addresses --cache size=1K --csv").text()).contains(",l1Hits,l1Misses");
  }

  @Test
  void pageNumbersHaveNoLinesAndNoOtherPageSize() {
    assertThat(mmu("1 2", "--cache size=1K").refusal()).contains("--addresses");
    assertThat(mmu("1 2", "--compare page-sizes").refusal()).contains("--addresses");
    assertThat(mmu("A B A", "--steps --csv").text())
        .endsWith("3,,read,,A,,hit,0,false,,,,false,0,\n");
  }
}
