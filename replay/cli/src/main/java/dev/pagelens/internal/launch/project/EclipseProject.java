package dev.pagelens.internal.launch.project;

import java.util.Properties;
import org.w3c.dom.Element;

/** Reads {@code .classpath} and the settings beside it. */
final class EclipseProject {
  private EclipseProject() {}

  static boolean read(ProjectLayout layout) {
    ProjectFile file = new ProjectFile(layout.folder().resolve(".classpath"));
    if (!file.exists()) {
      return false;
    }
    for (Element entry : ProjectFile.all(file.xml(), "classpathentry")) {
      String kind = entry.getAttribute("kind");
      String path = entry.getAttribute("path");
      // A path with a leading slash may start at the workspace, which holds all the projects.
      if (kind.equals("src") && path.startsWith("/")) {
        layout.add(layout.others, ".." + path + "/src");
      } else if (kind.equals("src")) {
        layout.add(layout.sources, path);
      } else if (kind.equals("lib")) {
        layout.add(layout.others, path);
        if (path.startsWith("/")) {
          layout.add(layout.others, ".." + path);
        }
      }
    }
    String encoding = settings(layout, "core.resources").getProperty("encoding/<project>", "");
    layout.encoding = ProjectLayout.codePage(encoding);
    layout.preview =
        settings(layout, "jdt.core")
            .getProperty("org.eclipse.jdt.core.compiler.problem.enablePreviewFeatures", "")
            .equals("enabled");
    return true;
  }

  private static Properties settings(ProjectLayout layout, String plugin) {
    return new ProjectFile(layout.folder().resolve(".settings/org.eclipse." + plugin + ".prefs"))
        .properties();
  }
}
