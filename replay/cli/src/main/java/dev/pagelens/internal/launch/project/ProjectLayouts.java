package dev.pagelens.internal.launch.project;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.compile.SourceText;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the project that a source file belongs to. */
public final class ProjectLayouts {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^[^\\w\\n]*package\\s+([\\p{javaJavaIdentifierPart}.]+)\\s*;");

  /** Packages start at most this far below a project's folder, as in src/main/java. */
  private static final int DEEPEST_ROOT = 3;

  private ProjectLayouts() {}

  /** The file's project. A file that is in none still has its package tree. */
  public static ProjectLayout around(Path file, Consumer<String> remarks) {
    Path root = rootOf(file);
    Path folder = root;
    for (int up = 0; folder != null && up <= DEEPEST_ROOT; up++, folder = folder.getParent()) {
      ProjectLayout layout = read(folder, remarks);
      if (layout != null
          && (layout.sources.stream().anyMatch(root::startsWith)
              || Stream.of("src", "test").map(folder::resolve).anyMatch(root::startsWith))) {
        return complete(layout, root);
      }
    }
    int depth = root.endsWith("src/main/java") || root.endsWith("src/test/java") ? DEEPEST_ROOT : 1;
    if (depth == DEEPEST_ROOT || root.endsWith("src")) {
      return complete(new ProjectLayout(root.resolve("../".repeat(depth)).normalize()), root);
    }
    ProjectLayout layout = new ProjectLayout(root);
    layout.sources.add(root);
    layout.addJars("lib");
    layout.loose = true;
    return layout;
  }

  /** Reads the first project file that the folder has; build tools' files rule over IDEs'. */
  private static @Nullable ProjectLayout read(Path folder, Consumer<String> remarks) {
    ProjectLayout layout = new ProjectLayout(folder);
    try {
      boolean found =
          MavenProject.read(layout)
              || GradleProject.read(layout)
              || NetBeansProject.read(layout)
              || EclipseProject.read(layout)
              || IntellijProject.read(layout);
      return found ? layout : null;
    } catch (BadInputException e) {
      remarks.accept(e.getMessage() + "; going on without that file");
      return null;
    }
  }

  /** Adds what projects have by custom, whatever their files say. */
  private static ProjectLayout complete(ProjectLayout layout, Path root) {
    layout.sources.add(root);
    if (root.endsWith("java")) {
      layout.add(layout.others, root.resolveSibling("resources").toString());
    }
    layout.add(layout.others, "src/main/resources");
    layout.add(layout.others, "src/main/java");
    layout.addJars("lib");
    layout.addJars("libs");
    List<Path> parents = withModuleParents(layout.folder());
    for (Path parent : parents) {
      File[] modules = isBuildRoot(parent) ? parent.toFile().listFiles(File::isDirectory) : null;
      for (File module : modules == null ? List.<File>of() : Stream.of(modules).sorted().toList()) {
        layout.add(layout.others, module + "/src/main/java");
        layout.add(layout.others, module + "/src/main/resources");
      }
    }
    return layout;
  }

  /** A project's folder, then those of the builds that it is a module of. */
  static List<Path> withModuleParents(Path project) {
    List<Path> folders = new ArrayList<>(List.of(project));
    for (Path up = project.getParent(); up != null && isBuildRoot(up); up = up.getParent()) {
      folders.add(up);
    }
    return folders;
  }

  private static boolean isBuildRoot(Path folder) {
    return Stream.of("pom.xml", "settings.gradle", "settings.gradle.kts")
        .anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /** The folder at which the file's package starts. */
  private static Path rootOf(Path file) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    Matcher declared = PACKAGE.matcher(SourceText.read(file, SourceText.localCodePage()));
    if (!declared.find()) {
      return folder;
    }
    Path packagePath = Path.of(declared.group(1).replace('.', '/'));
    return folder.endsWith(packagePath)
        ? folder.resolve("../".repeat(packagePath.getNameCount())).normalize()
        : folder;
  }
}
