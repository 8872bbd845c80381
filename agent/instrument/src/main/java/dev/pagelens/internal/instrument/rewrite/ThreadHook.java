package dev.pagelens.internal.instrument.rewrite;

import dev.pagelens.internal.instrument.rewrite.JdkHooks.Hook;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Makes a method of the JDK report a hand-over or the end of its thread. */
final class ThreadHook extends MethodVisitor {
  private final Hook hook;

  ThreadHook(MethodVisitor out, Hook hook) {
    super(Opcodes.ASM9, out);
    this.hook = hook;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    if (hook == Hook.HAND_OVER) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, MethodContext.RECORDERS, "handOver", "()V", false);
    } else if (hook == Hook.ENDING) {
      ended();
    }
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.RETURN && hook == Hook.ENDED) {
      ended();
    }
    super.visitInsn(opcode);
  }

  private void ended() {
    super.visitVarInsn(Opcodes.ALOAD, 0);
    super.visitMethodInsn(
        Opcodes.INVOKESTATIC, MethodContext.RECORDERS, "ended", "(Ljava/lang/Thread;)V", false);
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    super.visitMaxs(maxStack + 1, maxLocals);
  }
}
