package dev.pagelens.internal.launch.project;

import dev.pagelens.BadInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Lists the source files of a program, without its tests and what its build has made. */
final class SourceFiles {
  private static final int MOST_ENTRIES = 100_000;
  private static final Set<String> BESIDE_SRC = Set.of("target", "build", "out", "bin", "test");

  private final List<Path> files = new ArrayList<>();
  private final Path start;
  private int entries;

  private SourceFiles(Path start) {
    this.start = start;
  }

  /** The files at most this deep in a folder, in order of their paths. */
  static List<Path> below(Path folder, int depth) {
    SourceFiles search = new SourceFiles(folder);
    search.visit(folder, depth);
    return search.files;
  }

  private void visit(Path folder, int depth) {
    String[] names = folder.toAbsolutePath().toFile().list();
    if (names == null) {
      return;
    }
    entries += names.length;
    if (entries > MOST_ENTRIES) {
      throw new BadInputException(
          start + " holds more than 100,000 files; name the project's own folder");
    }
    Arrays.sort(names);
    List<String> all = List.of(names);
    for (String name : names) {
      // Unlike a Path, a File can have a name that this locale cannot spell; it then is not found.
      File entry = new File(folder.toAbsolutePath().toFile(), name);
      if (name.startsWith(".") || name.contains("-info.")) {
        continue;
      }
      if (name.endsWith(".java") && entry.isFile()) {
        files.add(folder.resolve(name));
      } else if (depth > 1 && entry.isDirectory() && !isLeftOut(folder, name, all)) {
        visit(folder.resolve(name), depth - 1);
      }
    }
  }

  private static boolean isLeftOut(Path folder, String name, List<String> neighbours) {
    return (neighbours.contains("src") && BESIDE_SRC.contains(name))
        || (name.equals("test") && Files.isDirectory(folder.resolve("main/java")))
        || name.equals("node_modules")
        || Files.isSymbolicLink(folder.resolve(name));
  }
}
