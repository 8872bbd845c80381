package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Markdown and LaTeX of the calculators, of mmu and of quizzes. */
class HandoutTest {
  private static final List<String> COMMANDS =
      List.of(
          "eat|--memory-time|100ns|--fault-service-time|1ms|--slowdown|10%",
          "translate|0x403004:w|5000|--split|10+10+12|--page-table|1/3:7:r 0/1:2:r",
          "mmu|--refs|a_b c d a_b|--frames|2|--table-kind|inverted|--steps",
          "mmu|--refs|100 4200W 104|--addresses|--machine|x86-64|--steps",
          "mmu|--refs|100 4200W 104|--addresses|--machine|x86-64|--compare|page-sizes",
          "quiz|--topic|translation",
          "quiz|--topic|working-set|--solution",
          "quiz|--policy|aging|--solution");

  @TempDir Path folder;

  private static String run(String command, String format) {
    return Cli.run((Object[]) (command + "|" + format).split("\\|", -1)).text();
  }

  @Test
  void markdownHasTheWorkingAsListsAndTables() {
    assertThat(run(COMMANDS.get(0), "--markdown"))
        .contains("| Memory access |", "\nEffective access time: 110 ns\n");
    assertThat(run(COMMANDS.get(1), "--markdown"))
        .contains(
            "### Write to 4206596 (0x403004)\n",
            "- Bits: 0000000001 \\| 0000000011",
            "- Result: protection fault\n");
    assertThat(run(COMMANDS.get(2), "--markdown"))
        .contains("### 1. Read page a\\_b\n\n- TLB miss.\n", "| Frame | Process | Page ");
  }

  @Test
  void aFilesEndingChoosesTheFormat() throws IOException {
    Path file = folder.resolve("answer.tex");
    Cli.run("eat", "--memory-time", "100ns", "-o", file).text();
    assertThat(Files.readString(file))
        .startsWith("\\documentclass")
        .contains("Effective access time: 100 ns");
  }

  /** All in one document, since LaTeX is slow to start. */
  @Test
  void latexCompilesAndFitsThePage() throws Exception {
    Optional<Path> latex =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                place -> Stream.of(new File(place, "pdflatex"), new File(place, "pdflatex.exe")))
            .filter(File::canExecute)
            .map(File::toPath)
            .findFirst();
    assumeTrue(latex.isPresent(), "pdflatex is on the PATH");
    StringBuilder document = new StringBuilder();
    for (String command : COMMANDS) {
      String whole = run(command, "--latex");
      document.append(
          whole,
          document.isEmpty() ? 0 : whole.indexOf("\\begin{document}") + 16,
          whole.indexOf("\\end{document}"));
    }
    Files.writeString(folder.resolve("all.tex"), document + "\\end{document}\n");
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                latex.get().toString(), "-interaction=nonstopmode", "-halt-on-error", "all.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    assertThat(Files.readString(log, StandardCharsets.ISO_8859_1))
        .contains("Output written on all.pdf")
        .doesNotContain("Overfull");
  }
}
