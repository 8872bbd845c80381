package dev.pagelens.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What only a real process shows: locales, pipes that have a name, and the JVM's own warnings. */
class InputIT {
  @TempDir Path folder;

  /** Runs a script in which {@code pagelens} is the jar, with its own temporary folder. */
  private Child shell(Path jdk, String script) throws IOException {
    Files.createDirectory(folder.resolve("temp"));
    Files.writeString(
        folder.resolve("script"),
        "JAVA=$1 JAR=$2\npagelens() { \"$JAVA\" -Djava.io.tmpdir=temp -jar \"$JAR\" \"$@\"; }\n"
            + script);
    return Child.run(
        Child.command(folder, "bash", "script", jdk.resolve("bin/java"), Project.JAR), "");
  }

  @ParameterizedTest
  @MethodSource("dev.pagelens.tests.Project#jdks")
  @EnabledOnOs(OS.LINUX)
  void arrowsSurviveThePosixLocale(Path jdk) throws IOException {
    Child export = shell(jdk, "export LC_ALL=C; pagelens export --refs='７ → 0，1。' --to pages");
    assertThat(export.text()).isEqualTo("7\n0\n1\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void optReadsALongPipeTwiceAndLeavesNoCopy() throws IOException {
    Child replay =
        shell(
            Project.JDK,
            "pagelens replay <(seq 100000; seq 100000) --policy opt --frames 1000 --json");
    assertThat(replay.json().at("/results/0/hits").asInt()).isEqualTo(1000);
    assertThat(folder.resolve("temp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @MethodSource("dev.pagelens.tests.Project#jdks")
  void zstdIsReadWithNoWarning(Path jdk) throws IOException {
    Files.write(
        folder.resolve("t"),
        HexFormat.of().parseHex("28b52ffd04586d000030370a300a310a01002f692902ab606e64"));
    Child export = Child.java(jdk, folder, "-jar", Project.JAR, "export", "t", "--to", "pages");
    assertThat(export.text()).isEqualTo("7\n0\n1\n".repeat(20));
    assertThat(export.err().strip())
        .isEqualToNormalizingNewlines(
            "pagelens: reading t as a list of page numbers (zstd)\n  it starts 7, 0, 1, 7, 0, ...");
  }
}
