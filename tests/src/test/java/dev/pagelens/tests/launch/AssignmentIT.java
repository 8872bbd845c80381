package dev.pagelens.tests.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.junit.LocalityLimit;
import dev.pagelens.tests.Child;
import dev.pagelens.tests.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven's Surefire grades the sample assignment, of which a student has solved one half. */
class AssignmentIT {
  private static final String TILES =
      """
      static void transpose(int[][] from, int[][] to) {
        for (int top = 0; top < from.length; top += 16)
          for (int left = 0; left < to.length; left += 16)
            for (int row = top; row < Math.min(top + 16, from.length); row++)
              for (int column = left; column < Math.min(left + 16, to.length); column++)
                to[column][row] = from[row][column];
      }}
      """;

  @TempDir Path folder;

  private void edit(String name, String pattern, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(name));
    assertThat(text).containsPattern(pattern);
    Files.writeString(folder.resolve(name), text.replaceFirst(pattern, replacement));
  }

  @Test
  void theUnsolvedHalfFailsWithItsLineAndData() throws IOException {
    Path sample = Project.sample("assignment");
    try (Stream<Path> files = Files.walk(sample.resolve("src"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(sample.relativize(file)));
      }
    }
    Files.copy(sample.resolve("pom.xml"), folder.resolve("pom.xml"));
    Files.copy(
        Project.ROOT.resolve("tests/src/test/resources/junit/BlocksTest.java"),
        folder.resolve("src/test/java/BlocksTest.java"));
    edit("src/main/java/Images.java", "(?s)static void transpose.*", TILES);
    // The jar of this build, which is not installed. The version must be this build's too.
    Path jar = Project.locationOf(LocalityLimit.class);
    String version = jar.getFileName().toString().replaceAll("pagelens-junit-|\\.jar", "");
    edit(
        "pom.xml",
        "(pagelens-junit</artifactId>\\s*<version>"
            + version
            + "</version>\\s*)<scope>test</scope>",
        "$1<scope>system</scope><systemPath>\\${jar}</systemPath>");

    String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<Path> jdks = Project.jdks();
    Path java = jdks.get(jdks.size() - 1).resolve("bin/java");
    ProcessBuilder grade =
        Child.command(folder, maven, "-B", "-Djar=" + jar, "-Djvm=" + java, "test");
    grade.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Child graded = Child.run(grade, "");

    String manual = Files.readString(Project.ROOT.resolve("docs/junit.md"));
    String shown = manual.split("```text\n")[1].split("\n```")[0];
    assertThat(graded.out())
        .contains("Tests run: 8, Failures: 2, Errors: 0")
        .contains("BlocksTest.eachRunHasTheLimit(int)[2]", "4 page faults, but the limit is 3")
        .contains("ImagesTest.sumsLoadEachPageOnce", shown);
    assertThat(graded.status()).isEqualTo(1);
  }
}
