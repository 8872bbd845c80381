package dev.pagelens.internal.compile;

import com.sun.source.util.JavacTask;
import dev.pagelens.BadInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler, from text to bytes in memory. */
final class Javac {
  private static final List<String> OPTIONS =
      List.of("-g", "-proc:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "10");

  private Javac() {}

  static SourceCompiler.Compilation compile(SourceCompiler settings, List<Path> paths) {
    List<NamedSource> sources =
        paths.stream().map(path -> new NamedSource(path, settings.codePage())).toList();
    List<String> options = new ArrayList<>(OPTIONS);
    if (settings.preview()) {
      options.addAll(List.of("--enable-preview", "--source", "" + Runtime.version().feature()));
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager standard = compiler.getStandardFileManager(null, null, null)) {
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, settings.classPath());
      CompilerFiles files = new CompilerFiles(standard, settings.codePage());
      JavacTask task = (JavacTask) compiler.getTask(messages, files, null, options, null, sources);
      List<String> mainClasses = MainMethods.startableIn(sources.get(0), task);
      if (!task.call()) {
        String said = messages.toString().replace("\r", "").replace('\t', ' ').stripTrailing();
        throw new BadInputException(paths.get(0) + " does not compile:\n" + said);
      }
      return new SourceCompiler.Compilation(files.classes(), mainClasses);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
