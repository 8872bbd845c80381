package dev.pagelens.internal.compile;

import java.nio.charset.Charset;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/** A source file that the compiler is given, as opposed to one that it finds on the class path. */
final class NamedSource extends SimpleJavaFileObject {
  private final Path path;
  private final String text;

  NamedSource(Path path, Charset codePage) {
    super(path.toUri(), Kind.SOURCE);
    this.path = path;
    this.text = SourceText.read(path, codePage);
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** A download named "Main (1).java" may still hold the public class Main. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.SOURCE && !simpleName.contains("-");
  }
}
