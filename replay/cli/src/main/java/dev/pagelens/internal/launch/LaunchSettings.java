package dev.pagelens.internal.launch;

import dev.pagelens.internal.launch.project.ProjectLayout;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to find and start a program. As with {@code java Main.java}, two of
 * the JVM's options also count for the compiler.
 */
public record LaunchSettings(@Nullable String classPath, List<String> javaOptions) {
  private static final String ENCODING = "-Dfile.encoding=";

  boolean preview() {
    return javaOptions.contains("--enable-preview");
  }

  /** The code page of the source files, if one is named. */
  @Nullable Charset encoding() {
    return javaOptions.stream()
        .filter(option -> option.startsWith(ENCODING))
        .reduce((first, last) -> last)
        .map(option -> ProjectLayout.codePage(option.substring(ENCODING.length())))
        .orElse(null);
  }
}
