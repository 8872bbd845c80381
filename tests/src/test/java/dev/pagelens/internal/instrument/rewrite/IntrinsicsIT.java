package dev.pagelens.internal.instrument.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.tests.Project;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A method that the JIT replaces is recorded only by its recipe, so a new one must not go unseen.
 */
class IntrinsicsIT {
  private record Intrinsic(String owner, String name, String descriptor) {
    boolean takesMemory() {
      String parameters = descriptor.substring(0, descriptor.indexOf(')'));
      return parameters.contains("[") || parameters.contains("Ljava/lang/Object;");
    }

    boolean isRecorded() {
      return !BulkOperations.hidesBody(owner, name)
          || BulkOperations.recipeOf(owner, name, descriptor) != null
          || BulkOperations.isBypassed(owner, descriptor)
          // Its callers, which are named mismatch, have recipes.
          || name.startsWith("vectorizedMismatch");
    }
  }

  static List<Path> jdks() {
    return Project.jdks();
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void everyIntrinsicOfTheRecordedLibraryThatTakesMemoryHasARecipe(Path jdk) throws IOException {
    List<Intrinsic> intrinsics = new ArrayList<>();
    try (FileSystem image =
            FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", jdk.toString()));
        Stream<Path> files = Files.walk(image.getPath("/modules/java.base"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).toList()) {
        String name = file.subpath(2, file.getNameCount()).toString().replace(".class", "");
        if (JdkClasses.roleOf(name) == ClassRole.LIBRARY) {
          collect(name, Files.readAllBytes(file), intrinsics);
        }
      }
    }
    assertThat(intrinsics)
        .filteredOn(Intrinsic::takesMemory)
        .hasSizeGreaterThan(25)
        .allMatch(Intrinsic::isRecorded);
  }

  private static void collect(String owner, byte[] classFile, List<Intrinsic> intrinsics) {
    // ASM refuses a version that it does not know, though annotations have not changed.
    classFile[7] = (byte) Opcodes.V17;
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public AnnotationVisitor visitAnnotation(String type, boolean visible) {
                if (type.endsWith("/IntrinsicCandidate;")) {
                  intrinsics.add(new Intrinsic(owner, name, descriptor));
                }
                return null;
              }
            };
          }
        };
    new ClassReader(classFile).accept(visitor, ClassReader.SKIP_CODE);
  }
}
