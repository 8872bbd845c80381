package dev.pagelens.internal.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.pagelens.BadInputException;
import dev.pagelens.internal.compile.SourceCompiler.MainDeclaration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/** Asks the compiler where the main methods are. */
final class MainMethods {
  private MainMethods() {}

  /** The classes that declare one. Files that cannot be read have none. */
  static List<MainDeclaration> declaredIn(List<Path> paths) {
    List<NamedSource> sources = new ArrayList<>();
    for (Path path : paths) {
      try {
        NamedSource source = new NamedSource(path, SourceText.localCodePage());
        if (source.getCharContent(true).contains("main")) {
          sources.add(source);
        }
      } catch (BadInputException notSource) {
        // It is no text, so it is not the program that was meant.
      }
    }
    List<MainDeclaration> found = new ArrayList<>();
    if (sources.isEmpty()) {
      return found;
    }
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), null, null, List.of("-proc:none"), null, sources);
    try {
      for (CompilationUnitTree unit : task.parse()) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        search(Path.of(unit.getSourceFile().getName()), prefix, unit.getTypeDecls(), found);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  private static void search(
      Path file, String prefix, List<? extends Tree> members, List<MainDeclaration> found) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        if (type.getMembers().stream().anyMatch(MainMethods::looksLikeMain)) {
          found.add(new MainDeclaration(file, prefix + type.getSimpleName()));
        }
        search(file, prefix + type.getSimpleName() + "$", type.getMembers(), found);
      }
    }
  }

  private static boolean looksLikeMain(Tree member) {
    return member instanceof MethodTree method
        && method.getName().contentEquals("main")
        && method.getParameters().size() <= 1
        && method.getParameters().stream().allMatch(one -> one.toString().contains("String"));
  }

  /** A list that fills, while the task runs, with the file's classes that can be started. */
  static List<String> startableIn(NamedSource source, JavacTask task) {
    List<String> names = new ArrayList<>();
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE
                && event.getSourceFile().toUri().equals(source.toUri())) {
              collect(event.getTypeElement(), task.getElements(), names);
            }
          }
        });
    return names;
  }

  private static void collect(TypeElement type, Elements elements, List<String> names) {
    if (ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
        .anyMatch(MainMethods::canStart)) {
      names.add(elements.getBinaryName(type).toString());
    }
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      collect(nested, elements, names);
    }
  }

  /**
   * Later JDKs also start an instance main and one without parameters, and judge that themselves.
   */
  private static boolean canStart(ExecutableElement method) {
    if (!method.getSimpleName().contentEquals("main")) {
      return false;
    }
    return Runtime.version().feature() >= 21
        || (method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
            && method.getReturnType().getKind() == TypeKind.VOID
            && method.getParameters().size() == 1
            && method
                .getParameters()
                .get(0)
                .asType()
                .toString()
                .matches(".*String *(\\[]|\\.{3})"));
  }
}
