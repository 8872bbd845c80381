package dev.pagelens.internal.instrument.chain;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method of a class on the test's class path. */
record CompiledMethod(MethodCode code, MethodNode node) {
  static CompiledMethod of(String className, String name) throws IOException {
    try (InputStream in =
        ClassLoader.getSystemResourceAsStream(className.replace('.', '/') + ".class")) {
      byte[] bytes = in.readAllBytes();
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, 0);
      MethodNode node =
          type.methods.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
      return new CompiledMethod(new MethodCode(bytes, name, node.desc, node.maxLocals), node);
    }
  }

  CallingLine lastCall() {
    return new CallingLine(code, lineOfLast(MethodInsnNode.class::isInstance));
  }

  int lineOfLast(Predicate<AbstractInsnNode> wanted) {
    int line = 0;
    int found = 0;
    for (AbstractInsnNode instruction : node.instructions) {
      line = instruction instanceof LineNumberNode number ? number.line : line;
      found = wanted.test(instruction) ? line : found;
    }
    return found;
  }
}
