package dev.pagelens.internal.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.compile.SourceCompiler;
import dev.pagelens.internal.compile.SourceCompiler.Compilation;
import dev.pagelens.internal.compile.SourceText;
import dev.pagelens.internal.launch.project.ProjectLayout;
import dev.pagelens.internal.launch.project.ProjectLayouts;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Compiles a source file, and the rest of its project as far as needed, into a temporary folder.
 * Compiling here keeps the compiler's objects out of the traced heap.
 */
final class SourceProgram {
  private final Path file;
  private final LaunchSettings settings;
  private final Consumer<String> remarks;
  private final ProjectLayout project;
  private final List<Path> classPath = new ArrayList<>();

  SourceProgram(Path file, LaunchSettings settings, Consumer<String> remarks) {
    this.file = file;
    this.settings = settings;
    this.remarks = remarks;
    project = ProjectLayouts.around(file, remarks);
    if (settings.classPath() != null) {
      classPath.addAll(ClassPath.entries(settings.classPath()));
    }
    classPath.addAll(project.classPath());
  }

  /** Compiles the file and what it uses. Only if that is not enough, it compiles the project. */
  Program ofFile() {
    Compilation compiled;
    try {
      compiled = compile(List.of(file));
    } catch (BadInputException e) {
      if (!mayLackClasses(e)) {
        throw e;
      }
      return ofProject("");
    }
    boolean byName =
        compiled.classes().values().stream().anyMatch(SourceProgram::loadsClassesByName);
    return byName ? ofProject("") : program(compiled, "");
  }

  /** True as well if the compiler speaks another language than English. */
  private static boolean mayLackClasses(BadInputException failure) {
    String said = String.valueOf(failure.getMessage());
    return !said.contains("error:")
        || Stream.of("cannot find", "cannot access", "does not exist").anyMatch(said::contains);
  }

  private static boolean loadsClassesByName(byte[] classFile) {
    String text = new String(classFile, ISO_8859_1);
    return Stream.of("forName", "loadClass", "ServiceLoader").anyMatch(text::contains);
  }

  /** Compiles the whole project. A broken file does no harm if the program does not use it. */
  Program ofProject(String mainClass) {
    if (settings.classPath() == null && project.buildTool() != null) {
      classPath.addAll(BuildToolLibraries.ask(project.buildTool(), project.folder(), remarks));
    }
    Compilation compiled;
    try {
      compiled = compile(project.filesWith(file));
    } catch (BadInputException somewhere) {
      compiled = compileAlone();
    }
    return program(compiled, mainClass);
  }

  private Compilation compileAlone() {
    try {
      return compile(List.of(file));
    } catch (BadInputException e) {
      if (project.buildTool() == null || !mayLackClasses(e)) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage()
              + "\nIf the project compiles only with its own build, build it first, and give its"
              + " classes and libraries with -cp.",
          e);
    }
  }

  private Compilation compile(List<Path> files) {
    Charset declared = settings.encoding() != null ? settings.encoding() : project.encoding();
    Charset codePage = Objects.requireNonNullElseGet(declared, SourceText::localCodePage);
    return new SourceCompiler(classPath, codePage, preview()).compile(files);
  }

  private boolean preview() {
    return settings.preview() || project.preview();
  }

  private Program program(Compilation compiled, String wanted) {
    String main = compiled.mainClasses().contains(wanted) ? wanted : mainClass(compiled);
    TemporaryFolder folder = TemporaryFolder.create();
    folder.writeClasses(compiled.classes());
    classPath.add(0, folder.path());
    List<String> launch = new ArrayList<>(preview() ? List.of("--enable-preview") : List.of());
    launch.add("-Dpagelens.source=" + ArgumentFiles.spell(file));
    launch.add("-cp");
    launch.add(classPath.stream().map(ArgumentFiles::spell).collect(joining(File.pathSeparator)));
    launch.add(main);
    return new Program(Program.stem(file), launch, folder);
  }

  /** The class named like the file if it has a main method, otherwise the first that has one. */
  private String mainClass(Compilation compiled) {
    String expected = "." + Program.stem(file);
    return compiled.mainClasses().stream()
        .min(Comparator.comparing(name -> !("." + name).endsWith(expected)))
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + ": no main method that Java "
                        + Runtime.version().feature()
                        + " can start; declare public static void main(String[] args)"));
  }
}
