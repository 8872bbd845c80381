package dev.pagelens.internal.launch.project;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code build.gradle} or its Kotlin twin. They are programs, so only usual forms count. */
final class GradleProject {
  private static final Pattern COMMENT = Pattern.compile("(?ms)(?:^|(?<=\\s))(//.*?$|/\\*.*?\\*/)");
  private static final Pattern QUOTED = Pattern.compile("[\"']([^\"'\\n]*)[\"']");
  private static final String IS = "[\"'\\]]*(?:\\.set)?\\s*(?:[=(:,]|to)?\\s*[\"']([^\"'\\n]+)";
  private static final Pattern MAIN = Pattern.compile("(?:mainClass(?:Name)?|Main-Class)" + IS);
  private static final Pattern ENCODING = Pattern.compile("encoding" + IS);

  /** The words that say whose folders follow, and the folders. */
  private static final Pattern FOLDERS =
      Pattern.compile("\\b(main|test|java|resources)\\b|(?:srcDirs?|setSrcDirs)\\b([^\\n}]*)");

  private static final Pattern LIBRARY =
      Pattern.compile(
          "\\b(?:implementation|api|compile|compileOnly|runtime|runtimeOnly)\\b[ \\t(]+"
              + "(?:[\"']|libs\\.|group|files|fileTree|project)");

  private GradleProject() {}

  static boolean read(ProjectLayout layout) {
    for (String name : List.of("build.gradle", "build.gradle.kts")) {
      ProjectFile file = new ProjectFile(layout.folder().resolve(name));
      if (file.exists()) {
        read(COMMENT.matcher(file.text()).replaceAll(""), layout);
        return true;
      }
    }
    return false;
  }

  private static void read(String script, ProjectLayout layout) {
    layout.add(layout.sources, "src/main/java");
    boolean test = false;
    boolean resources = false;
    for (Matcher word = FOLDERS.matcher(script); word.find(); ) {
      if (word.group(1) == null) {
        for (Matcher folder = QUOTED.matcher(word.group(2)); !test && folder.find(); ) {
          layout.add(resources ? layout.others : layout.sources, folder.group(1));
        }
      } else if (word.group(1).equals("main") || word.group(1).equals("test")) {
        test = word.group(1).equals("test");
      } else {
        resources = word.group(1).equals("resources");
      }
    }
    MAIN.matcher(script).results().forEach(main -> layout.mainClasses.add(main.group(1)));
    Matcher encoding = ENCODING.matcher(script);
    layout.encoding = encoding.find() ? ProjectLayout.codePage(encoding.group(1)) : null;
    layout.preview = script.contains("--enable-preview");
    layout.buildTool = LIBRARY.matcher(script).find() ? BuildTool.GRADLE : null;
  }
}
