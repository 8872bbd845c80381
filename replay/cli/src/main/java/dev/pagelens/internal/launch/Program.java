package dev.pagelens.internal.launch;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.compile.SourceCompiler.MainDeclaration;
import dev.pagelens.internal.launch.project.MainClassChoice;
import dev.pagelens.internal.text.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * A program that is ready to start. Mistakes that would keep it from starting are found here,
 * before the agent replaces an earlier trace.
 *
 * @param name for the titles and names of what is written about it
 * @param launch the arguments that make {@code java} run it
 * @param compiled its classes, if they were compiled for this run
 */
public record Program(String name, List<String> launch, @Nullable TemporaryFolder compiled)
    implements AutoCloseable {

  /** Prepares a source file, a jar, a class or a project's folder, as the user named it. */
  public static Program of(String program, LaunchSettings settings, Consumer<String> remarks) {
    String lower = program.toLowerCase(Locale.ROOT);
    String classPath = settings.classPath();
    boolean folder = new File(program).isDirectory();
    if (lower.endsWith(".java") && !folder) {
      return new SourceProgram(Path.of(program), settings, remarks).ofFile();
    }
    if (lower.endsWith(".jar") && !folder) {
      return ofJar(Path.of(program), classPath);
    }
    if (lower.endsWith(".class")) {
      throw new BadInputException(
          program + ": give the class's name and its folder, as in -cp classes Main");
    }
    String path = classPath != null ? classPath : System.getenv().getOrDefault("CLASSPATH", ".");
    String name = program.replace('/', '.');
    if (ClassPath.holds(ClassPath.entries(path), name)) {
      String simpleName = name.substring(name.lastIndexOf('.') + 1);
      return new Program(simpleName, List.of("-cp", path, name), null);
    }
    if (folder) {
      MainDeclaration main = MainClassChoice.in(Path.of(program));
      remarks.accept("running " + main.file());
      return new SourceProgram(main.file(), settings, remarks).ofProject(main.className());
    }
    throw new BadInputException(
        "no class "
            + program
            + " on the class path '"
            + path
            + "'; "
            + (new File(program + ".java").isFile()
                ? "did you mean " + program + ".java?"
                : "name a .java file, a .jar, a project's folder, or a class and its folder with -cp"));
  }

  private static Program ofJar(Path jar, @Nullable String classPath) {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException(jar + ": no such file");
    }
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String main =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
      if (main == null) {
        throw new BadInputException(
            jar
                + ": its manifest names no main class; name it yourself, as in -cp "
                + jar
                + " Main"
                + (classPath == null ? "" : "; a wildcard needs quotes, as in -cp \"lib/*\""));
      }
      // java -jar would ignore -cp.
      List<String> launch =
          classPath == null
              ? List.of("-jar", jar.toString())
              : List.of("-cp", jar + File.pathSeparator + classPath, main.strip());
      return new Program(stem(jar), launch, null);
    } catch (IOException e) {
      throw new BadInputException(jar + ": not a readable jar (" + IoErrors.cause(e) + ")", e);
    }
  }

  static String stem(Path file) {
    String name = file.getFileName().toString();
    return name.substring(0, name.lastIndexOf('.'));
  }

  @Override
  public void close() {
    if (compiled != null) {
      compiled.close();
    }
  }
}
