package dev.pagelens.internal.instrument.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

class DependentLoadsTest {
  private static final String SCENES = ChainScenes.class.getName();

  /** A method's loads are listed in order, with a star on those that are dependent. */
  @ParameterizedTest
  @CsvSource({
    "list, value next*",
    "buckets, [] value next* left*",
    "indexes, [] []*",
    "independent, [] [] [] [] next value",
    "find, value value left* right*",
    "tree, left* value right*",
    "height, left value left*",
    "root, items [] items []*",
    "iterator, next size right* value",
    "advance, next*",
    "pop, items size []",
    "binarySearch, [] []*",
    "shellSort, [] []",
    "randomHits, []",
    "getNext, next"
  })
  void marksTheLoadsThatCarryAChain(String name, String expected) throws IOException {
    assertThat(marks(SCENES, name)).isEqualTo(expected);
  }

  @Test
  void followsAChainThroughTheCallsThatLedToALoad() throws IOException {
    assertThat(marks(SCENES, "getNext", "getters")).isEqualTo("next*");
    assertThat(marks(SCENES, "getValue", "getters")).isEqualTo("value");
    assertThat(marks(SCENES, "getNext", "neighbours")).isEqualTo("next");
    assertThat(marks(SCENES, "getNext", "step")).isEqualTo("next");
    assertThat(marks(SCENES, "getNext", "step", "steps")).isEqualTo("next*");
    assertThat(marks(SCENES, "less", "sink")).isEqualTo("items []* items []*");
  }

  @Test
  void findsTheChainsOfTheCollections() throws IOException {
    assertThat(marks("java.util.LinkedList$ListItr", "next")).contains("next*").contains("item");
    assertThat(marks("java.util.LinkedList", "node")).contains("next*", "prev*");
    assertThat(marks("java.util.TreeMap", "getEntry")).contains("left*", "right*");
    assertThat(marks("java.util.TreeMap", "successor")).contains("right*", "parent*");
    assertThat(marks("java.util.HashMap", "getNode")).contains("next*").doesNotContain("[]*");
    assertThat(marks("java.util.ArrayList$Itr", "next")).doesNotContain("*");
    assertThat(marks("java.util.Collections$UnmodifiableCollection", "size")).isEqualTo("c");
    String list = "java.util.ArrayList";
    assertThat(marks(list, "elementData", "chaseList")).isEqualTo("elementData []*");
    assertThat(marks(list, "elementData", "largest")).isEqualTo("elementData []");
  }

  @Test
  void codeThatNoVerifierAcceptsHasNoChains() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V1_4, 0, "Odd", null, "java/lang/Object", null);
    MethodVisitor odd = writer.visitMethod(Opcodes.ACC_STATIC, "odd", "()V", null, null);
    Label start = new Label();
    odd.visitLabel(start);
    odd.visitInsn(Opcodes.DUP2_X2);
    odd.visitInsn(Opcodes.IALOAD);
    odd.visitVarInsn(Opcodes.ISTORE, 500);
    odd.visitJumpInsn(Opcodes.JSR, start);
    odd.visitMaxs(0, 0);

    MethodCode code = new MethodCode(writer.toByteArray(), "odd", "()V", 0);

    assertThat(DependentLoads.isDependent(code, 1, false, List.of())).isFalse();
  }

  private static String marks(String className, String name, String... callers) throws IOException {
    List<CallingLine> lines = new ArrayList<>();
    for (String caller : callers) {
      lines.add(CompiledMethod.of(SCENES, caller).lastCall());
    }
    CompiledMethod method = CompiledMethod.of(className, name);
    List<String> loads = new ArrayList<>();
    for (AbstractInsnNode instruction : method.node().instructions) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.GETFIELD || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)) {
        boolean inLibrary = className.startsWith("java.");
        boolean marked =
            DependentLoads.isDependent(method.code(), loads.size() + 1, inLibrary, lines);
        String what = instruction instanceof FieldInsnNode field ? field.name : "[]";
        loads.add(what + (marked ? "*" : ""));
      }
    }
    return String.join(" ", loads);
  }
}
