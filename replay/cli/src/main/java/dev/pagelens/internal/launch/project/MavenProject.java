package dev.pagelens.internal.launch.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Reads {@code pom.xml}, and those of its parents in the folders above. */
final class MavenProject {
  private final List<Element> poms = new ArrayList<>();
  private final Map<String, String> properties = new HashMap<>();

  private MavenProject(Path folder) {
    properties.put("basedir", folder.toString());
    properties.put("project.basedir", folder.toString());
    for (Path each : ProjectLayouts.withModuleParents(folder)) {
      ProjectFile file = new ProjectFile(each.resolve("pom.xml"));
      if (!file.exists()) {
        break;
      }
      Element pom = file.xml();
      poms.add(pom);
      for (Element group : ProjectFile.all(pom, "properties")) {
        for (Element one : ProjectFile.all(group, "*")) {
          properties.putIfAbsent(one.getTagName(), one.getTextContent());
        }
      }
      if (ProjectFile.all(pom, "parent").isEmpty()) {
        break;
      }
    }
  }

  static boolean read(ProjectLayout layout) {
    MavenProject maven = new MavenProject(layout.folder());
    if (maven.poms.isEmpty()) {
      return false;
    }
    layout.add(
        layout.sources,
        maven.values("build", "sourceDirectory").findFirst().orElse("src/main/java"));
    maven.values("sources", "source").forEach(folder -> layout.add(layout.sources, folder));
    maven.values("resource", "directory").forEach(folder -> layout.add(layout.others, folder));
    for (String name : List.of("mainClass", "exec.mainClass", "Main-Class", "start-class")) {
      maven.values("", name).forEach(layout.mainClasses::add);
    }
    layout.encoding =
        Stream.concat(
                maven.values("configuration", "encoding"),
                maven.values("", "project.build.sourceEncoding"))
            .findFirst()
            .map(ProjectLayout::codePage)
            .orElse(null);
    layout.preview =
        maven.poms.stream().anyMatch(pom -> pom.getTextContent().contains("--enable-preview"))
            || maven.values("", "enablePreview").anyMatch("true"::equals)
            || maven.values("", "maven.compiler.enablePreview").anyMatch("true"::equals);
    boolean libraries =
        maven.elements("dependencies", "dependency").anyMatch(MavenProject::isForTheProgram);
    layout.buildTool = libraries ? BuildTool.MAVEN : null;
    return true;
  }

  private static boolean isForTheProgram(Element dependency) {
    return dependency.getParentNode().getParentNode().getNodeName().equals("project")
        && ProjectFile.all(dependency, "scope").stream()
            .noneMatch(scope -> scope.getTextContent().strip().equals("test"));
  }

  /** The elements of this name directly within such a parent, or within any if that is empty. */
  private Stream<Element> elements(String parent, String name) {
    return poms.stream()
        .flatMap(pom -> ProjectFile.all(pom, name).stream())
        .filter(one -> parent.isEmpty() || one.getParentNode().getNodeName().equals(parent));
  }

  private Stream<String> values(String parent, String name) {
    return elements(parent, name)
        .map(one -> ProjectFile.expand(one.getTextContent(), properties::get));
  }
}
