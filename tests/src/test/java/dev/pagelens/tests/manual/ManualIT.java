package dev.pagelens.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.tests.Child;
import dev.pagelens.tests.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each page's commands, in order, in an empty folder; docs/contributing.md gives the markup. */
@DisabledOnOs(OS.WINDOWS)
@Execution(ExecutionMode.CONCURRENT)
class ManualIT {
  private static final Pattern COMMAND = Pattern.compile("^(scripts/)?pagelens .*", Pattern.DOTALL);

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of("README.md"), docs.map(page -> "docs/" + page.getFileName()))
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunAndPrintWhatThePageShows(String page) throws IOException {
    try (Stream<Path> samples = Files.walk(Project.ROOT.resolve("samples"))) {
      for (Path path : samples.toList()) {
        Files.copy(path, folder.resolve(Project.ROOT.relativize(path)));
      }
    }
    for (Block block : Block.allIn(Project.ROOT.resolve(page))) {
      for (String tag : block.tags()) {
        if (tag.startsWith("file=")) {
          Files.writeString(folder.resolve(tag.substring("file=".length())), block.text());
        }
      }
      String joined = block.text().replace("\\\n", " ");
      if (block.tags().contains("sh")) {
        joined.lines().filter(COMMAND.asMatchPredicate()).forEach(this::run);
      } else if (block.tags().contains("console")) {
        checkSession(block);
      }
    }
  }

  private void checkSession(Block block) {
    boolean varies = block.tags().contains("varies");
    for (String exchange : ("\n" + block.text()).split("\n\\$ ")) {
      if (exchange.isBlank()) {
        continue;
      }
      String[] parts = exchange.split("(?<!\\\\)\n", 2);
      String printed = normal(run(parts[0].replace("\\\n", " ")), varies);
      String shown = normal(parts.length > 1 ? parts[1] : "", varies);
      if (!shown.contains("...")) {
        assertThat(printed).as(parts[0]).isEqualTo(shown);
        continue;
      }
      String pattern =
          Stream.of(shown.split("(?m)^\\.\\.\\.\n|(?<=^| )\\.\\.\\. ", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("(?s:.*)"));
      assertThat(printed.matches(pattern))
          .as("%s printed%n%s%nnot%n%s", parts[0], printed, shown)
          .isTrue();
    }
  }

  /** Where numbers vary, so do the widths of columns and the places where lines wrap. */
  private static String normal(String text, boolean varies) {
    String trimmed = text.replaceAll("(?m) +$", "").replaceAll("^\n+", "").stripTrailing() + "\n";
    return !varies
        ? trimmed
        : trimmed
            .replaceAll(
                "0x\\p{XDigit}+|[<>+~-]?\\d([\\d,.]*\\d)?( (bytes|[KMG]B|[mun]?s\\b))?", "0")
            .replaceAll("-+", "-")
            .replaceAll("\\s+", " ");
  }

  private String run(String line) {
    String define = "set -e -o pipefail; start=(\"$@\"); pagelens() { \"${start[@]}\" \"$@\"; }; ";
    String script = define + line.replace("scripts/pagelens", "pagelens");
    ProcessBuilder shell =
        Child.command(folder, "bash", "-c", script, "bash", Child.pagelensCommand());
    shell.environment().put("LC_ALL", "C.UTF-8");
    shell.environment().remove("COLUMNS");
    Child child = Child.run(shell, "");
    assertThat(child.status()).as("%s%n%s", line, child.err()).isZero();
    return child.out();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(String page) throws IOException {
    Path file = Project.ROOT.resolve(page);
    Matcher link =
        Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)").matcher(Files.readString(file));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(page + " links to " + target).contains(link.group(2));
      }
    }
    assertThat(Files.readString(Project.ROOT.resolve("README.md")) + "(README.md)")
        .contains("(" + page + ")");
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void theLibrarysExampleCompilesAndRunsWithoutTheCommandLine() throws IOException {
    Block example =
        Block.allIn(Project.ROOT.resolve("docs/library.md")).stream()
            .filter(block -> block.tags().contains("java"))
            .findFirst()
            .orElseThrow();
    Files.writeString(folder.resolve("Example.java"), example.text());
    run("pagelens export --refs '7w 0 1 2 0 3w 0 4 2 3 0 3 2 1 2 0 1 7 0 1' --to plt -o t.plt");
    List<String> library = new ArrayList<>();
    for (Class<?> type :
        List.of(dev.pagelens.Trace.class, dev.pagelens.internal.trace.Site.class)) {
      library.add(Project.locationOf(type).toString());
    }
    String classPath = String.join(File.pathSeparator, library);
    assertThat(Child.java(Project.JDK, folder, "-cp", classPath, "Example.java", "t.plt").text())
        .isEqualTo("2 writes\nlru 3: 12\nlru 4: 8\nopt 3: 9\nopt 4: 8\n");
  }
}
