package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.rewrite.ClassRewriter;
import dev.pagelens.internal.instrument.rewrite.ClassRole;
import dev.pagelens.internal.probe.CallProbe;
import dev.pagelens.internal.probe.Recorder;
import java.lang.instrument.IllegalClassFormatException;
import java.security.ProtectionDomain;
import net.bytebuddy.agent.builder.ResettableClassFileTransformer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodTooLargeException;

/**
 * Stands between the JVM and Byte Buddy's transformer. It keeps Byte Buddy's work out of the trace,
 * and tries a class again without a method that has grown too large.
 */
final class LayerTransformer extends ResettableClassFileTransformer.WithDelegation {
  private final LayerRules rules;
  private final Instrumenter owner;

  LayerTransformer(ResettableClassFileTransformer byteBuddy, LayerRules rules, Instrumenter owner) {
    super(byteBuddy);
    this.rules = rules;
    this.owner = owner;
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (name == null || loader == LayerTransformer.class.getClassLoader()) {
      return null;
    }
    Recorder working = CallProbe.library();
    CallProbe.mute(working);
    try {
      if (rules.layer == Layer.PROGRAM) {
        owner.rememberFields(module, name, bytes);
      }
      ClassRole role = owner.scope.roleOf(name);
      // Byte Buddy would decide the same, but not without loading classes of the JDK.
      if (!rules.layer.changes(name, role, true)) {
        return null;
      }
      rules.loaded.add(name);
      ClassRewriter probes =
          role == rules.layer.probed
              ? new ClassRewriter(name, loader, bytes, owner.scope, owner.phases)
              : null;
      while (true) {
        rules.probes.set(probes);
        try {
          byte[] result =
              classFileTransformer.transform(module, loader, name, redefined, domain, bytes);
          owner.rewritten(probes);
          return result;
        } catch (IllegalStateException e) {
          if (!(probes != null
              && e.getCause() instanceof MethodTooLargeException method
              && probes.leaveOut(method))) {
            throw e;
          }
        } finally {
          rules.probes.remove();
        }
      }
    } catch (IllegalClassFormatException | RuntimeException | Error e) {
      owner.failed(name.replace('/', '.'), e);
      return null;
    } finally {
      CallProbe.resume(working);
    }
  }

  /** The JVM calls only the form that has a module. */
  @Override
  public byte @Nullable [] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    return null;
  }
}
