package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pagelens.internal.calibration.Calibration;
import dev.pagelens.internal.calibration.Curve;
import dev.pagelens.internal.calibration.Figure;
import dev.pagelens.internal.mmu.timing.MachineFile;
import dev.pagelens.internal.mmu.timing.TimedMachine;
import dev.pagelens.internal.view.calibration.MachineFileText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineFileTest {
  /** Three loads on three pages. */
  private static final String TRACE = "0x10000 R\n0x30040 R\n0x70080 R\n";

  @TempDir Path folder;

  private static String versionOne() throws IOException {
    try (InputStream in = MachineFileTest.class.getResourceAsStream("/machine-version-1.toml")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.toml"), text);
  }

  private static Cli mmu(Object machine, Object... options) {
    Object[] words =
        Stream.concat(Stream.of("mmu", "-", "--machine", machine), Stream.of(options)).toArray();
    return Cli.piping(TRACE.getBytes(StandardCharsets.UTF_8), words);
  }

  @Test
  void aFileOfVersionOneIsReadWhole() throws IOException {
    assertThat(MachineFile.read(write(versionOne())))
        .isEqualTo(
            new TimedMachine(
                "mine.toml",
                new TimedMachine.Core(0.25, 0.5, 3, 64, 10, 2048),
                64,
                List.of(
                    new TimedMachine.Level(32 << 10, 8, 1.25),
                    new TimedMachine.Level(1280 << 10, 10, 4)),
                new TimedMachine.Dram(90, 25.6),
                new TimedMachine.Paging(4096, 1536, 30, 2)));
  }

  @Test
  void calibrateWritesThatFile() throws IOException {
    Calibration measured =
        new Calibration(
            3,
            64,
            4096,
            new Curve(List.of()),
            List.of(
                new Calibration.CacheFigures(sure(32 << 10), sure(1.25)),
                new Calibration.CacheFigures(
                    new Figure(1280 << 10, 0, 0, Figure.Certainty.ROUGH), sure(4))),
            sure(90),
            sure(25.6),
            sure(10.2),
            sure(3),
            sure(1536),
            new Figure(30.01, 0, 0, Figure.Certainty.UNSURE),
            sure(1.8),
            List.of());
    String written = MachineFileText.of(measured);

    assertThat(written).startsWith(versionOne().substring(0, versionOne().indexOf("window = ")));
    assertThat(MachineFile.read(write(written)).core())
        .isEqualTo(new TimedMachine.Core(0.15, 0.25, 3, 128, 10, 2048));
  }

  private static Figure sure(double value) {
    return new Figure(value, value, value, Figure.Certainty.SURE);
  }

  /** The third walk waits for the first, which ends at 30.25 ns; it takes 30, and memory 90. */
  @Test
  void mmuTimesOnTheFileAndOnPartsThatOptionsChange() throws IOException {
    Path file = write(versionOne());
    JsonNode result = mmu(file, "--json").json();
    assertThat(result.at("/phases/0/nanos").asInt()).isEqualTo(150);
    assertThat(result.at("/timing/misses").toString()).isEqualTo("[3,3]");
    assertThat(result.at("/caches/2/bytes").asInt()).isEqualTo(1280 << 10);
    assertThat(mmu(file, "--json", "--memory-time", "186ns").json().at("/timing/nanos").asInt())
        .isEqualTo(250);
    assertThat(mmu(file).text()).contains("the accesses take 150 ns");

    Cli uncached = mmu("laptop", "--json", "--cache", "none");
    assertThat(uncached.json().get("timing").isNull()).isTrue();
    assertThat(uncached.err()).contains("only added up");
  }

  @Test
  void aReleasedMachineSharesItsAddedUpTimeOutToThePhases() {
    JsonNode result = mmu("x86-64", "--json").json();
    assertThat(result.get("timing").isNull()).isTrue();
    assertThat(result.at("/phases/0/nanos").asDouble())
        .isCloseTo(3 * result.get("effectiveAccessNanos").asDouble(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "version = 1 | version = 2 | line 2: version: this Pagelens reads version 1",
        "version = 1 | '' | line 1: version: it is missing",
        "\"64\" | \"48\" | line 3: line-size: give a power of two",
        "size = \"32K\" | sise = \"32K\" | line 7: sise: unknown key; did you mean",
        "\"1280K\" | \"1300K\" | line 11: size: the sets of 10 ways must number a power of two; give 1280K",
        "\"1280K\" | \"16K\" | line 11: size: it is smaller than the cache before",
        "\"1280K\" | \"64G\" | line 11: size: give from one line to 1 GB",
        "\"4ns\" | 4 | line 12: latency: '4' is not a duration",
        "\"4ns\" | 4.5 | line 12: latency: give",
        "\"4ns\" | 4ns | line 12: this is not TOML",
        "\"90ns\" | \"2ns\" | line 15: latency: it is the whole time of a load",
        "25.6 | nan | line 16: gigabytes-per-second: give a number",
        "[tlb] | [tbl] | line 18: tbl: unknown key",
        "1536 | 1500 | line 19: entries: they must fill a power of two of sets; give 1408",
        "walks-at-once = 2 | '' | line 18: walks-at-once: it is missing",
        "window = 64 | window = 0 | line 26: window: '0' is not a whole number from 1"
      })
  void aBadFileIsRefusedWithItsLineAndKey(String good, String bad, String message)
      throws IOException {
    assertThat(mmu(write(versionOne().replace(good, bad))).refusal())
        .contains("mine.toml, " + message);
  }

  @Test
  void mistakesAreRefusedBeforeAnyWork() throws IOException {
    assertThat(mmu("laptp").refusal()).contains("did you mean").contains("laptop");
    assertThat(mmu(folder.resolve("none.toml")).refusal()).contains("none.toml");
    Path file = write(versionOne());
    assertThat(mmu(file, "-o", file).refusal()).contains("also the input");
    assertThat(Cli.run("calibrate", "-o", folder.resolve("no/mine.toml")).refusal())
        .contains("does not exist");
    assertThat(Cli.run("calibrate", "-o", file, "--report", file).refusal())
        .contains("the same file");
  }
}
