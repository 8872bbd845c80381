package dev.pagelens.internal.launch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads a class path as the {@code java} launcher does. */
final class ClassPath {
  private ClassPath() {}

  /** The jars and folders, with {@code lib/*} standing for the jars in that folder. */
  static List<Path> entries(String classPath) {
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (new File(entry).getName().equals("*")) {
        File[] files = new File(entry.substring(0, entry.length() - 1) + ".").listFiles();
        Arrays.stream(files == null ? new File[0] : files)
            .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEach(file -> entries.add(file.toPath()));
      } else {
        entries.add(Path.of(entry.isEmpty() ? "." : entry));
      }
    }
    return entries;
  }

  /** Whether the class is on this path or in the JDK. */
  static boolean holds(List<Path> entries, String className) {
    try (URLClassLoader loader = loader(entries)) {
      return loader.getResource(className.replace('.', '/') + ".class") != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URLClassLoader loader(List<Path> entries) throws IOException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
