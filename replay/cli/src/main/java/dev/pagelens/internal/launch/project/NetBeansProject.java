package dev.pagelens.internal.launch.project;

import java.util.Properties;
import java.util.TreeSet;

/** Reads {@code nbproject/project.properties}. */
final class NetBeansProject {
  private NetBeansProject() {}

  static boolean read(ProjectLayout layout) {
    ProjectFile file = new ProjectFile(layout.folder().resolve("nbproject/project.properties"));
    if (!file.exists()) {
      return false;
    }
    Properties properties = file.properties();
    for (String name : new TreeSet<>(properties.stringPropertyNames())) {
      String value = ProjectFile.expand(properties.getProperty(name), properties::getProperty);
      if (name.startsWith("src.") && name.endsWith(".dir")) {
        layout.add(layout.sources, value);
      } else if (name.startsWith("file.reference.") && value.endsWith(".jar")) {
        layout.add(layout.others, value);
      } else if (name.startsWith("project.") && !value.isEmpty()) {
        // Another project that this one uses.
        layout.add(layout.others, value + "/src");
      }
    }
    layout.mainClasses.add(properties.getProperty("main.class", "").strip());
    layout.encoding = ProjectLayout.codePage(properties.getProperty("source.encoding", ""));
    layout.preview = properties.getProperty("javac.compilerargs", "").contains("--enable-preview");
    return true;
  }
}
