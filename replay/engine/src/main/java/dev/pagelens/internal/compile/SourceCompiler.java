package dev.pagelens.internal.compile;

import dev.pagelens.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Compiles source files, whatever their names, with debugging information.
 *
 * @param classPath what the source may use besides the JDK; source files there are compiled too
 * @param codePage the encoding of the files that are neither UTF-8 nor UTF-16
 * @param preview whether the JDK's preview features may be used
 */
public record SourceCompiler(List<Path> classPath, Charset codePage, boolean preview) {
  /**
   * What the compiler made.
   *
   * @param classes the class files by binary name
   * @param mainClasses the classes of the first file that {@code java} can start
   */
  public record Compilation(Map<String, byte[]> classes, List<String> mainClasses) {}

  /** A class that declares a method named main. */
  public record MainDeclaration(Path file, String className) {}

  /** The class files of one source file, by binary name. */
  public static Map<String, byte[]> compile(Path source, List<Path> classPath) {
    return new SourceCompiler(classPath, SourceText.localCodePage(), false)
        .compile(List.of(source))
        .classes();
  }

  /** Compiles the files, or throws a {@link BadInputException} with the compiler's messages. */
  public Compilation compile(List<Path> sources) {
    requireCompiler(sources.get(0));
    return Javac.compile(this, sources);
  }

  /** Finds main methods by parsing alone, so the files need not compile. */
  public static List<MainDeclaration> mainsIn(List<Path> sources) {
    if (sources.isEmpty()) {
      return List.of();
    }
    requireCompiler(sources.get(0));
    return MainMethods.declaredIn(sources);
  }

  /** Asked before any class of javax.tools is touched, since a trimmed runtime lacks those too. */
  private static void requireCompiler(Path source) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInputException(
          source
              + ": the Java in "
              + System.getProperty("java.home")
              + " has no compiler; run Pagelens with a JDK, not a JRE");
    }
  }

  /** Writes class files below a folder, so that it can be on a class path. */
  public static void write(Map<String, byte[]> classes, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> one : classes.entrySet()) {
      Path file = folder.resolve(one.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, one.getValue());
    }
  }
}
