package dev.pagelens.internal.survey.source;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for source files. Places that the user names are searched to any depth. Elsewhere only the
 * usual layouts are tried, since a wide search would turn up some other program's Main.java.
 */
public final class SourceFinder {
  private static final int MOST_ENTRIES = 500_000;
  private static final List<String> LAYOUTS = List.of("", "src", "src/main/java", "src/test/java");

  /** Classes lie up to this deep in a project, as in {@code build/classes/java/main}. */
  private static final int CLASSES_DEPTH = 4;

  /** For each place that the user named, its files by name. */
  private final List<Map<String, List<Path>>> named = new ArrayList<>();

  private final List<Path> roots = new ArrayList<>();
  private final boolean trustsTrace;

  /** For a trace that anyone may have made: its paths and links cannot lead out of its folders. */
  public static SourceFinder forAnyTrace(List<Path> places) {
    return new SourceFinder(places, false);
  }

  /** For the trace of a program that the user has just run, which may lie anywhere. */
  public static SourceFinder forOwnRun(List<Path> places) {
    return new SourceFinder(places, true);
  }

  /** Indexes the files and folders that the user named; earlier ones win. */
  private SourceFinder(List<Path> places, boolean trustsTrace) {
    this.trustsTrace = trustsTrace;
    for (Path place : places) {
      try {
        roots.add(place.toRealPath());
        named.add(index(place, place.toRealPath()));
      } catch (IOException e) {
        throw new BadInputException(
            place + ": " + IoErrors.cause(e) + "; name a source file or folder", e);
      }
    }
  }

  private static Map<String, List<Path>> index(Path place, Path start) throws IOException {
    Map<String, List<Path>> files = new HashMap<>();
    Files.walkFileTree(
        start,
        new SimpleFileVisitor<Path>() {
          private int seen;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden = !folder.equals(start) && nameOf(folder).startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (++seen > MOST_ENTRIES) {
              throw new BadInputException(
                  place + " holds more than 500,000 files; name a folder within it");
            }
            String name = nameOf(file.equals(start) ? place : file);
            files.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        });
    return files;
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The folders to try for a trace: those of the program that its facts name, then these. */
  private static List<Path> nearby(Map<String, String> facts, List<Path> folders) {
    Set<Path> all = new LinkedHashSet<>();
    local(facts.getOrDefault("source", "")).map(Path::getParent).ifPresent(all::add);
    String classPath = facts.getOrDefault("classpath", "");
    for (String entry : classPath.split(File.pathSeparator, 50)) {
      Path folder = local(entry).orElse(null);
      for (int up = 0; folder != null && up <= CLASSES_DEPTH; up++) {
        all.add(folder);
        folder = folder.getParent();
      }
    }
    all.addAll(folders);
    return List.copyOf(all);
  }

  /** A path from a trace, unless it would reach for another machine or means nothing here. */
  private static Optional<Path> local(String path) {
    try {
      boolean usable = !path.isEmpty() && !path.matches("(?s)[/\\\\]{2}.*");
      return usable ? Optional.of(Path.of(path)) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * The files that could be the one named, from the first place that has any: so none, one, or
   * several that differ.
   *
   * @param lastLine a file that ends before this line is some other file
   * @param facts the trace's
   * @param folders the trace's folder and the current one
   */
  public List<SourceFile> find(
      SourceName name, int lastLine, Map<String, String> facts, List<Path> folders) {
    if (!name.plausible() || local(name.path()).isEmpty()) {
      return List.of();
    }
    List<List<Path>> groups = new ArrayList<>();
    named.forEach(files -> groups.add(files.getOrDefault(name.file(), List.of())));
    for (Path folder : nearby(facts, folders)) {
      LAYOUTS.forEach(layout -> groups.add(List.of(folder.resolve(layout).resolve(name.path()))));
      groups.add(List.of(folder.resolve(name.file())));
    }
    for (List<Path> group : groups) {
      Map<List<String>, SourceFile> byText = new HashMap<>();
      group.stream()
          .sorted()
          .filter(path -> trustsTrace || liesIn(roots, path) || liesIn(folders, path))
          .flatMap(path -> SourceFile.read(path).stream())
          .filter(file -> file.lines().size() >= lastLine && file.isIn(name.packageName()))
          .forEach(file -> byText.putIfAbsent(file.lines(), file));
      if (!byText.isEmpty()) {
        return byText.values().stream().sorted((a, b) -> a.path().compareTo(b.path())).toList();
      }
    }
    return List.of();
  }

  /** Whether the file is in one of the folders, once all links are followed. */
  private static boolean liesIn(List<Path> folders, Path file) {
    try {
      Path real = file.toRealPath();
      for (Path folder : folders) {
        if (real.startsWith(folder.toRealPath())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return false;
    }
  }
}
