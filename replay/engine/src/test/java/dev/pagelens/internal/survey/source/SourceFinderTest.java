package dev.pagelens.internal.survey.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.pagelens.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SourceFinderTest {
  private static final SourceName MAIN = new SourceName("app", "Main.java");
  private static final String TEXT = "package app;\nclass Main {} // café\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toRealPath();
  }

  private List<SourceFile> search(SourceName name) {
    return SourceFinder.forAnyTrace(List.of(folder)).find(name, 2, Map.of(), List.of());
  }

  @Test
  void findsAProjectsSourceFromItsClassPath() throws IOException {
    write("project/src/main/java/app/Main.java", TEXT);
    Map<String, String> facts = Map.of("classpath", folder + "/project/target/classes");
    SourceFinder finder = SourceFinder.forAnyTrace(List.of());

    assertThat(finder.find(MAIN, 2, facts, List.of(folder))).hasSize(1);
    assertThat(finder.find(MAIN, 2, Map.of(), List.of(folder)))
        .as("no deep search unasked")
        .isEmpty();
  }

  @Test
  void aTracesPathsAndLinksLeadOutOfItsFolderOnlyInTheUsersOwnRun() throws IOException {
    Path secret = write("solution/app/Main.java", TEXT);
    Path handedIn = write("student/run.plt", "").getParent();
    Map<String, String> facts =
        Map.of("classpath", folder + "/student/../solution", "source", secret.toString());
    SourceFinder wary = SourceFinder.forAnyTrace(List.of());

    assertThat(wary.find(MAIN, 2, facts, List.of(handedIn))).isEmpty();
    assertThat(SourceFinder.forOwnRun(List.of()).find(MAIN, 2, facts, List.of(handedIn)))
        .hasSize(1);
    assertThat(SourceFinder.forAnyTrace(List.of(secret)).find(MAIN, 2, facts, List.of(handedIn)))
        .hasSize(1);

    assumeFalse(OS.WINDOWS.isCurrentOs(), "making a link needs a privilege");
    Files.createSymbolicLink(handedIn.resolve("Main.java"), secret);
    Files.createSymbolicLink(handedIn.resolve("src"), folder.resolve("solution"));
    assertThat(wary.find(MAIN, 2, Map.of(), List.of(handedIn))).isEmpty();
    assertThat(SourceFinder.forAnyTrace(List.of(handedIn)).find(MAIN, 2, Map.of(), List.of()))
        .isEmpty();
  }

  @Test
  void passesOverOtherPackagesAndShorterFiles() throws IOException {
    write("a/Main.java", "package other;\nclass Main {}\n");
    write("b/Main.java", "package app;");
    Path unnamed = write("c/Main.java", "/*\n package deals\n*/ class Main {}\n");
    Path right = write("d/e/Main.java", TEXT);

    assertThat(search(MAIN)).extracting(SourceFile::path).containsExactly(right);
    assertThat(search(new SourceName("", "Main.java")))
        .extracting(SourceFile::path)
        .containsExactly(unnamed);
  }

  @Test
  void givesAllFilesThatDifferAndOneOfEquals() throws IOException {
    write("a/Main.java", TEXT);
    write("b/Main.java", TEXT.replace("\n", "\r\n"));
    assertThat(search(MAIN)).hasSize(1);
    write("c/Main.java", TEXT + "// changed");
    assertThat(search(MAIN)).hasSize(2);
  }

  @Test
  void readsAFileHoweverItWasSaved() throws IOException {
    Path file = write("Main.java", "");
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + TEXT.replace("\n", end);
        Files.writeString(file, text, Charset.forName(charset));
        assertThat(search(MAIN).get(0).lines()).isEqualTo(TEXT.lines().toList());
      }
    }
  }

  @Test
  void letsATraceNameNothingButSourceFiles() throws IOException {
    write("diary.txt", "one\ntwo\n");
    write("Outside.java", "one\ntwo\n");
    List<Path> inner = List.of(write("inner/x", "").getParent());
    SourceFinder finder = SourceFinder.forAnyTrace(List.of());

    assertThat(search(new SourceName("", "diary.txt"))).isEmpty();
    assertThat(finder.find(new SourceName("", "../Outside.java"), 1, Map.of(), inner)).isEmpty();
    assertThat(finder.find(new SourceName("", "Outside.java"), 1, Map.of(), List.of(folder)))
        .hasSize(1);
  }

  @Test
  void refusesAMissingPlace() {
    assertThatThrownBy(() -> SourceFinder.forAnyTrace(List.of(folder.resolve("nowhere"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("nowhere", "name a source file");
  }
}
