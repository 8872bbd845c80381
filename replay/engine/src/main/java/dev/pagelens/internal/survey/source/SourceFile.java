package dev.pagelens.internal.survey.source;

import dev.pagelens.internal.compile.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a source file, and when it was last changed. */
public record SourceFile(Path path, List<String> lines, FileTime changed) {
  private static final int MOST_BYTES = 8 << 20;
  private static final Pattern PACKAGE = Pattern.compile("\\s*+package\\s++([^\\s;/]++).*");

  /** Empty for what is not a readable file of at most 8 MB. */
  static Optional<SourceFile> read(Path path) {
    try {
      if (!Files.isRegularFile(path) || Files.size(path) > MOST_BYTES) {
        return Optional.empty();
      }
      String text = SourceText.decode(Files.readAllBytes(path), SourceText.localCodePage());
      List<String> lines = text.lines().toList();
      return Optional.of(new SourceFile(path, lines, Files.getLastModifiedTime(path)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether it declares this package, or none if the name is empty. */
  boolean isIn(String packageName) {
    List<String> declared =
        lines.stream().map(PACKAGE::matcher).filter(Matcher::matches).map(m -> m.group(1)).toList();
    // A comment's line may start with the word too, but does not end as a declaration does.
    return packageName.isEmpty()
        ? lines.stream().noneMatch(line -> PACKAGE.matcher(line).matches() && line.contains(";"))
        : declared.contains(packageName);
  }
}
