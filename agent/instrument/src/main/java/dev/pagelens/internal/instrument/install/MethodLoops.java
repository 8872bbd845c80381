package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.rewrite.RecordingScope;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Which lines of the methods of one name lie in loops. A loop ends in a jump backwards. */
final class MethodLoops extends ClassVisitor {
  /** The lines in any loop. */
  final BitSet inLoop = new BitSet();

  /** The lines in a loop that calls nothing outside the JDK. */
  final BitSet inBareLoop = new BitSet();

  private final String method;

  private MethodLoops(String method) {
    super(Opcodes.ASM9);
    this.method = method;
  }

  /** Reads a class's file; null if it cannot be had. */
  static @Nullable MethodLoops of(Class<?> type, String method) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        return null;
      }
      MethodLoops loops = new MethodLoops(method);
      OpenedClassReader.of(in.readAllBytes(), true).accept(loops, 0);
      return loops;
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return name.equals(method) ? new Code() : null;
  }

  /** Notes a step at each line, call and loop. */
  private final class Code extends MethodVisitor {
    private final List<Integer> lines = new ArrayList<>();
    private final Map<Label, Integer> steps = new HashMap<>();
    private int line;
    private int lastCall = -1;

    Code() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitLabel(Label label) {
      steps.put(label, lines.size());
    }

    @Override
    public void visitLineNumber(int number, Label start) {
      line = number;
      lines.add(line);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
      if (!RecordingScope.isJdk(owner)) {
        lastCall = lines.size();
        lines.add(line);
      }
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      Integer start = steps.get(target);
      if (start != null) {
        lines.add(line);
        for (int each : lines.subList(start, lines.size())) {
          inLoop.set(each);
          inBareLoop.set(each, inBareLoop.get(each) || lastCall < start);
        }
      }
    }
  }
}
