package dev.pagelens.internal.launch.project;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.compile.SourceCompiler;
import dev.pagelens.internal.compile.SourceCompiler.MainDeclaration;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which program in a folder is meant, or lists the choices. */
public final class MainClassChoice {
  private static final int MOST_LISTED = 30;

  private MainClassChoice() {}

  /** The only class with a main method, or the only one that its project names as main class. */
  public static MainDeclaration in(Path folder) {
    List<Path> files =
        SourceFiles.below(folder, Integer.MAX_VALUE).stream().map(Path::normalize).toList();
    List<MainDeclaration> mains = SourceCompiler.mainsIn(files);
    if (mains.isEmpty()) {
      throw new BadInputException(
          files.isEmpty()
              ? folder + " holds no .java file; for compiled classes, write -cp " + folder + " Main"
              : folder + " holds no main method; write a class with one that calls your code");
    }
    List<Path> choices = mains.stream().map(MainDeclaration::file).distinct().toList();
    Map<Path, Set<String>> namedByFolder = new HashMap<>();
    List<MainDeclaration> named =
        mains.stream()
            .filter(
                main ->
                    namedByFolder
                        .computeIfAbsent(
                            main.file().resolveSibling(""),
                            unused -> ProjectLayouts.around(main.file(), remark -> {}).mainClasses)
                        .contains(main.className()))
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    if (choices.size() == 1) {
      return new MainDeclaration(choices.get(0), "");
    }
    StringBuilder message = new StringBuilder();
    message.append(folder).append(" holds ").append(choices.size());
    message.append(" programs; name one of these files instead:");
    choices.stream().limit(MOST_LISTED).forEach(file -> message.append('\n').append(file));
    if (choices.size() > MOST_LISTED) {
      message.append("\nand ").append(choices.size() - MOST_LISTED).append(" more");
    }
    throw new BadInputException(message.toString());
  }
}
