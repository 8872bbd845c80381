package dev.pagelens.internal.launch.project;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a project keeps its parts. The reader of each kind of project file fills one in. */
public final class ProjectLayout {
  private final Path folder;

  /** The folders at which the packages of its own source files start. */
  final Set<Path> sources = new LinkedHashSet<>();

  /** Resource folders, jars, and the source folders of the projects that it may use. */
  final Set<Path> others = new LinkedHashSet<>();

  final Set<String> mainClasses = new LinkedHashSet<>();
  @Nullable Charset encoding;
  @Nullable BuildTool buildTool;
  boolean preview;

  /** Set for any folder, such as Downloads, of which only the file's own packages count. */
  boolean loose;

  ProjectLayout(Path folder) {
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  /** The code page that the project names for its source files. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** The tool to ask for libraries, if the project declares any that are not only for tests. */
  public @Nullable BuildTool buildTool() {
    return buildTool;
  }

  public boolean preview() {
    return preview;
  }

  /** Everything that the compiler and the program should see. */
  public List<Path> classPath() {
    return Stream.concat(sources.stream(), others.stream()).distinct().toList();
  }

  /** This source file, then the others that a build would compile with it. */
  public List<Path> filesWith(Path file) {
    Path full = file.toAbsolutePath().normalize();
    Stream<Path> all;
    if (loose) {
      Path inside = folder.relativize(full);
      all =
          inside.getNameCount() == 1
              ? SourceFiles.below(folder, 1).stream()
              : SourceFiles.below(folder.resolve(inside.getName(0)), Integer.MAX_VALUE).stream();
    } else {
      all = sources.stream().flatMap(root -> SourceFiles.below(root, Integer.MAX_VALUE).stream());
    }
    return Stream.concat(Stream.of(file), all.distinct().filter(one -> !one.equals(full))).toList();
  }

  /** Adds a path from a project file, if it exists: it may have been written on another machine. */
  void add(Set<Path> paths, String written) {
    try {
      Path path = folder.resolve(written.strip().replace('\\', '/')).normalize();
      if (Files.exists(path)) {
        paths.add(path);
      }
    } catch (InvalidPathException e) {
      // It cannot exist on this system.
    }
  }

  /** Adds the jars in a folder, which is relative to the project's. */
  void addJars(String name) {
    String[] names = new File(folder.toFile(), name).list();
    List<String> sorted = new ArrayList<>(names == null ? List.of() : List.of(names));
    sorted.sort(null);
    sorted.stream()
        .filter(one -> one.endsWith(".jar"))
        .forEach(jar -> add(others, name + "/" + jar));
  }

  /** The encoding of this name, unless it is unknown or a Unicode one, which needs no naming. */
  public static @Nullable Charset codePage(String name) {
    try {
      Charset charset = Charset.forName(name.strip());
      return charset.name().matches("UTF-.*|US-ASCII") ? null : charset;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
