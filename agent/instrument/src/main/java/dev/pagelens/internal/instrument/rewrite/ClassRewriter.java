package dev.pagelens.internal.instrument.rewrite;

import dev.pagelens.internal.instrument.rewrite.JdkHooks.Hook;
import dev.pagelens.internal.probe.ProbedMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.internal.misc.VM;
import net.bytebuddy.utility.OpenedClassReader;
import net.bytebuddy.utility.visitor.LineNumberPrependingMethodVisitor;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Rewrites one class. Only the code of its methods changes; it gains no member. */
public final class ClassRewriter extends ClassVisitor {
  private static final String COMPILE_HUGE = "-XX:-DontCompileHugeMethods";

  final String name;
  final ClassRole role;
  final RecordingScope scope;
  final PhaseNames phases;
  boolean hasFrames;
  boolean reachesLibrary;

  private final List<String> notes = new ArrayList<>();
  private final List<String> tooLarge = new ArrayList<>();
  private final Map<String, String> binaryNames = new HashMap<>();
  private final Map<String, ClassRole> roles = new HashMap<>();
  private int[] locals = {};
  private int[] lengths = {};
  private int methods;
  private String file = "";

  /** Prepares to rewrite the class with this internal name. */
  public ClassRewriter(String name, ClassRole role, RecordingScope scope, PhaseNames phases) {
    super(Opcodes.ASM9);
    this.name = name;
    this.role = role;
    this.scope = scope;
    this.phases = phases;
  }

  /** The new class file. A method that would grow past the JVM's limit is left as it is. */
  public byte[] rewrite(byte[] original) {
    ClassReader reader = OpenedClassReader.of(original, true);
    CodeHeaders headers = new CodeHeaders(reader);
    locals = headers.locals;
    lengths = headers.length;
    while (true) {
      ClassWriter writer = new ClassWriter(reader, 0);
      cv = writer;
      methods = 0;
      notes.clear();
      reader.accept(this, 0);
      try {
        return writer.toByteArray();
      } catch (MethodTooLargeException e) {
        if (tooLarge.contains(e.getMethodName() + e.getDescriptor())) {
          throw e;
        }
        tooLarge.add(e.getMethodName() + e.getDescriptor());
      }
    }
  }

  /** Sentences on the methods that did not go as usual. */
  public List<String> notes() {
    return notes;
  }

  /** Whether the class makes a call that can lead to recorded code of the JDK. */
  public boolean reachesLibrary() {
    return reachesLibrary && scope.anyLibrary();
  }

  @Override
  public void visit(
      int version, int access, String self, String signature, String parent, String[] interfaces) {
    int major = version & 0xFFFF;
    hasFrames = major >= Opcodes.V1_6;
    // Probes of static fields load a class constant, which came with Java 5.
    super.visit(
        major < Opcodes.V1_5 ? Opcodes.V1_5 : version, access, self, signature, parent, interfaces);
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    file = source == null ? "" : source;
    super.visitSource(source, debug);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String descriptor, String signature, String[] exceptions) {
    MethodVisitor out = super.visitMethod(access, method, descriptor, signature, exceptions);
    int index = methods++;
    if (lengths[index] == 0 || method.startsWith("$jacoco")) {
      return out;
    }
    if (!tooLarge.isEmpty() && tooLarge.contains(method + descriptor)) {
      note(method, "was not instrumented: it would pass the JVM's limit of 64 KB; split it");
      return out;
    }
    Hook hook = role == ClassRole.PROGRAM ? null : JdkHooks.of(name, method, descriptor);
    if (hook != null && hook != Hook.MUTE) {
      out = new ThreadHook(out, hook);
    }
    boolean recorded = role == ClassRole.PROGRAM || role == ClassRole.LIBRARY;
    if (hook != Hook.MUTE && (!recorded || needsNoProbes(access, method, descriptor))) {
      return out;
    }
    MethodContext code =
        new MethodContext(
            new LineNumberPrependingMethodVisitor(out),
            this,
            new ProbedMethod(binaryName(name), method, file),
            access,
            descriptor,
            locals[index]);
    MethodEntryExitProbes bracket = new MethodEntryExitProbes(code, lengths[index]);
    if (hook == Hook.MUTE) {
      code.muted = true;
      return bracket;
    }
    ConstructorPrologue prologue =
        method.equals("<init>") ? new ConstructorPrologue(code, bracket) : null;
    MethodVisitor calls = new CallProbes(code, prologue, prologue == null ? bracket : prologue);
    return new AccessProbes(code, prologue, calls);
  }

  /** A box's allocation is recorded by its caller, and arithmetic on numbers touches no memory. */
  private boolean needsNoProbes(int access, String method, String descriptor) {
    if (role != ClassRole.LIBRARY || !JdkClasses.BOXES.contains(name)) {
      return false;
    }
    boolean arithmetic =
        (access & Opcodes.ACC_STATIC) != 0
            && descriptor.indexOf('L') < 0
            && descriptor.indexOf('[') < 0
            && !name.equals("java/lang/Character");
    return arithmetic || method.equals("<init>") || method.equals("valueOf");
  }

  void outgrewCompiler(String method) {
    if (role == ClassRole.PROGRAM && !List.of(VM.getRuntimeArguments()).contains(COMPILE_HUGE)) {
      note(
          method,
          "was recorded in full but slowly: its probes take it past the JIT's limit of 8,000"
              + " bytes; add "
              + COMPILE_HUGE);
    }
  }

  void note(String method, String text) {
    notes.add("method " + binaryName(name) + "." + method + " " + text);
  }

  ClassRole roleOf(String owner) {
    ClassRole known = roles.get(owner);
    if (known == null) {
      known = scope.roleOf(owner);
      roles.put(owner, known);
    }
    return known;
  }

  /** Interned, so that the JVM need not make the name in the midst of the program's objects. */
  String binaryName(String internalName) {
    String known = binaryNames.get(internalName);
    if (known == null) {
      known = internalName.replace('/', '.').intern();
      binaryNames.put(internalName, known);
    }
    return known;
  }
}
