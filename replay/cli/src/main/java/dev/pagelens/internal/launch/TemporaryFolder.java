package dev.pagelens.internal.launch;

import dev.pagelens.internal.compile.SourceCompiler;
import dev.pagelens.internal.text.IoErrors;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A folder that is removed when it is closed, or when Ctrl-C ends this JVM before that. */
public record TemporaryFolder(Path path) implements AutoCloseable {
  static TemporaryFolder create() {
    try {
      Path path = Files.createTempDirectory("pagelens-");
      path.toFile().deleteOnExit();
      return new TemporaryFolder(path);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  Path write(String name, byte[] bytes) {
    Path file = path.resolve(name);
    file.toFile().deleteOnExit();
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void writeClasses(Map<String, byte[]> classes) {
    try {
      SourceCompiler.write(classes, path);
      try (Stream<Path> files = Files.walk(path)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
    } catch (IOException e) {
      close();
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException e) {
    String folder = System.getProperty("java.io.tmpdir");
    return new UncheckedIOException(
        "cannot write to the temporary folder " + folder + ": " + IoErrors.cause(e), e);
  }

  @Override
  public void close() {
    delete(path);
  }

  private static void delete(Path path) {
    File[] inside = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File file : inside == null ? new File[0] : inside) {
      delete(file.toPath());
    }
    path.toFile().delete();
  }
}
