package dev.pagelens.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.internal.launch.project.BuildTool;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Asks Maven or Gradle for a project's libraries, since only they know what those depend on. */
final class BuildToolLibraries {
  private static final String GRADLE_SCRIPT =
      """
      allprojects { project ->
        project.task('pagelensLibraries').doLast {
          project.findProperty('sourceSets')?.findByName('main')?.with {
            new File(System.getenv('PAGELENS_LIBRARIES'))
                .append((compileClasspath + runtimeClasspath).asPath + File.pathSeparator, 'UTF-8')
          }
        }
      }
      """;

  private BuildToolLibraries() {}

  /** The jars, or none if the tool is missing or fails; the program may not need them. */
  static List<Path> ask(BuildTool tool, Path project, Consumer<String> remarks) {
    remarks.accept("asking " + tool + " for the project's libraries; -cp skips this");
    String failure = tool + " is not installed";
    try (TemporaryFolder folder = TemporaryFolder.create()) {
      Path answer = folder.write("libraries", new byte[0]);
      Path log = folder.write("log", new byte[0]);
      for (Path executable : tool.executables(project)) {
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        command.addAll(arguments(tool, answer, folder));
        ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
        builder.environment().put("PAGELENS_LIBRARIES", answer.toString());
        Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process.getOutputStream().close();
        if (process.waitFor() == 0) {
          return jars(new String(Files.readAllBytes(answer), UTF_8));
        }
        List<String> said =
            new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .limit(4)
                .toList();
        failure = tool + " failed:\n" + String.join("\n", said);
      }
    } catch (IOException | InterruptedException e) {
      failure = tool + " failed: " + e.getMessage();
    }
    remarks.accept("going on without the libraries, because " + failure);
    return List.of();
  }

  private static List<String> arguments(BuildTool tool, Path answer, TemporaryFolder folder) {
    return switch (tool) {
      case MAVEN ->
          List.of(
              "--batch-mode",
              "--quiet",
              "--non-recursive",
              "-DoutputEncoding=UTF-8",
              "-Dmdep.outputFile=" + answer,
              "org.apache.maven.plugins:maven-dependency-plugin:3.9.0:build-classpath");
      case GRADLE ->
          List.of(
              "--quiet",
              "--no-daemon",
              "-Dorg.gradle.configuration-cache=false",
              "--init-script",
              folder.write("libraries.gradle", GRADLE_SCRIPT.getBytes(UTF_8)).toString(),
              "pagelensLibraries");
    };
  }

  private static List<Path> jars(String classPath) {
    return List.of(classPath.strip().split(File.pathSeparator, -1)).stream()
        .map(Path::of)
        .filter(Files::isRegularFile)
        .distinct()
        .toList();
  }
}
