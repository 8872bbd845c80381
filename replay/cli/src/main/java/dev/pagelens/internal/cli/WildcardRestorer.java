package dev.pagelens.internal.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Puts back an option's value such as {@code lib/*}, which {@code java} on Windows has replaced by
 * the names of the files. Quotes do not help, since PowerShell removes them. The property {@code
 * sun.java.command} still has the words as they were typed.
 */
final class WildcardRestorer implements IParameterPreprocessor {
  @Override
  @SuppressWarnings("JdkObsolete") // picocli's choice
  public boolean preprocess(
      Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
    restore(
        words, List.of(((OptionSpec) option).names()), System.getProperty("sun.java.command", ""));
    return false;
  }

  /** Changes the words that follow an option; the next one is the last in the list. */
  static void restore(List<String> words, List<String> optionNames, String typed) {
    // The folder may have spaces, so the value reaches to the end of the word with the star.
    Matcher option = Pattern.compile(" (?:" + String.join("|", optionNames) + ") ").matcher(typed);
    while (option.find()) {
      int star = typed.indexOf('*', option.end());
      if (star < 0) {
        return;
      }
      String value = typed.substring(option.end(), (typed + " ").indexOf(' ', star));
      Set<String> files = filesMatching(value);
      List<String> next = words.subList(Math.max(0, words.size() - files.size()), words.size());
      if (!files.isEmpty() && files.equals(new HashSet<>(next))) {
        next.clear();
        words.add(value);
        return;
      }
    }
  }

  /** The names as the launcher's own expansion spells them. */
  private static Set<String> filesMatching(String pattern) {
    int name = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf('\\')) + 1;
    Set<String> files = new HashSet<>();
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(
            Path.of(pattern.substring(0, name) + "."), pattern.substring(name))) {
      all.forEach(file -> files.add(file.normalize().toString()));
    } catch (IOException | IllegalArgumentException notExpanded) {
      return Set.of();
    }
    return files;
  }
}
