package dev.pagelens.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The classes that one whole {@code run} loads, stored so that later commands start sooner. */
final class ClassArchive {
  /** The option with which a JVM uses them. One that cannot just loads its classes. */
  static final String OPTION = "-XX:SharedArchiveFile=" + make();

  private ClassArchive() {}

  private static Path make() {
    try {
      Path folder = Files.createDirectories(Project.ROOT.resolve("tests/target/archive"));
      Files.writeString(
          folder.resolve("Fill.java"),
          "public class Fill { public static void main(String[] a) {"
              + " java.util.Arrays.fill(new int[1 << 16], 1); } }");
      Path archive = folder.resolve("classes.jsa");
      Files.deleteIfExists(archive);
      String dump = "-XX:ArchiveClassesAtExit=" + archive;
      Child.java(
          Project.JDK, folder, Child.QUICK_START, dump, "-jar", Project.JAR, "run", "Fill.java");
      return archive;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
