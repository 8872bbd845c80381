package dev.pagelens.internal.launch.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A tool that can tell which jars a project needs. */
public enum BuildTool {
  MAVEN("Maven", "mvn", ".cmd"),
  GRADLE("Gradle", "gradle", ".bat");

  private final String title;
  private final String command;
  private final String windowsSuffix;

  BuildTool(String title, String command, String windowsSuffix) {
    this.title = title;
    this.command = command;
    this.windowsSuffix = windowsSuffix;
  }

  /** The tool on the PATH, then the project's wrapper, which may have to download it first. */
  public List<Path> executables(Path project) {
    String suffix = File.separatorChar == '\\' ? windowsSuffix : "";
    List<File> installed = new ArrayList<>();
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      installed.add(new File(folder, command + suffix));
    }
    List<File> wrappers = new ArrayList<>();
    for (Path folder : ProjectLayouts.withModuleParents(project)) {
      wrappers.add(new File(folder.toFile(), command + "w" + suffix));
    }
    return List.of(installed, wrappers).stream()
        .flatMap(
            files -> files.stream().filter(file -> file.isFile() && file.canExecute()).limit(1))
        .map(file -> file.toPath().toAbsolutePath())
        .toList();
  }

  @Override
  public String toString() {
    return title;
  }
}
