package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.drain.AgentMessages;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Stops the JVM before {@code main}, with one line and status 2.
 *
 * <p>From JDK 26 an exiting JVM waits a minute for {@code premain} to return. There the exit is put
 * into the JVM's launcher instead, which runs next. This uses plain ASM, since it may be Byte Buddy
 * that failed to start.
 */
final class StartRefusal implements ClassFileTransformer {
  private static final int WRONG_USAGE = 2;
  private static final int FIRST_TO_WAIT = 26;

  private StartRefusal() {}

  static void stop(String message, Instrumentation instrumentation) {
    AgentMessages.print(message);
    if (Runtime.version().feature() < FIRST_TO_WAIT) {
      System.exit(WRONG_USAGE);
    }
    instrumentation.addTransformer(new StartRefusal());
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (!"sun/launcher/LauncherHelper".equals(name)) {
      return null;
    }
    ClassReader reader = OpenedClassReader.of(bytes, true);
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(new ExitFirst(writer), 0);
    return writer.toByteArray();
  }

  /** Makes a class's initialiser exit. */
  private static final class ExitFirst extends ClassVisitor {
    ExitFirst(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
      if (!name.equals("<clinit>")) {
        return method;
      }
      return new MethodVisitor(Opcodes.ASM9, method) {
        @Override
        public void visitCode() {
          super.visitCode();
          super.visitInsn(Opcodes.ICONST_0 + WRONG_USAGE);
          super.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/System", "exit", "(I)V", false);
        }
      };
    }
  }
}
