package dev.pagelens.internal.launch.project;

import java.io.File;
import java.util.Arrays;
import org.w3c.dom.Element;

/** Reads the {@code .iml} file of a module that IntelliJ IDEA builds itself. */
final class IntellijProject {
  private static final String MODULE_FOLDER = "^\\w+://\\$MODULE_DIR\\$/?";

  private IntellijProject() {}

  static boolean read(ProjectLayout layout) {
    File[] files =
        layout
            .folder()
            .toFile()
            .listFiles(file -> file.getName().endsWith(".iml") && file.isFile());
    if (files == null || files.length == 0) {
      return false;
    }
    Arrays.sort(files);
    Element module = new ProjectFile(files[0].toPath()).xml();
    for (Element folder : ProjectFile.all(module, "sourceFolder")) {
      if (!folder.getAttribute("isTestSource").equals("true")) {
        layout.add(folder.hasAttribute("type") ? layout.others : layout.sources, path(folder));
      }
    }
    for (Element library : ProjectFile.all(module, "CLASSES")) {
      ProjectFile.all(library, "root").forEach(root -> layout.add(layout.others, path(root)));
    }
    return true;
  }

  /** A jar is written like {@code jar://$MODULE_DIR$/lib/a.jar!/}. */
  private static String path(Element element) {
    return element.getAttribute("url").replaceAll(MODULE_FOLDER + "|^\\w+://|!/$", "");
  }
}
