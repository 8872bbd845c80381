package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.rewrite.ClassRewriter;
import java.security.ProtectionDomain;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.agent.builder.ResettableClassFileTransformer;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.field.FieldList;
import net.bytebuddy.description.method.MethodList;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.InstrumentedType;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.pool.TypePool;
import net.bytebuddy.utility.JavaModule;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;

/** Tells Byte Buddy which classes a layer changes, and how. */
final class LayerRules
    implements AgentBuilder.DescriptionStrategy,
        AgentBuilder.RawMatcher,
        AgentBuilder.Transformer,
        AgentBuilder.TransformerDecorator {
  final Layer layer;
  final LoadedClasses loaded;

  /** The probes for the class that this thread is transforming. They need its class file. */
  @SuppressWarnings("ThreadLocalUsage")
  final ThreadLocal<@Nullable ClassRewriter> probes = new ThreadLocal<>();

  private final Instrumenter owner;

  LayerRules(Layer layer, Instrumenter owner) {
    this.layer = layer;
    this.owner = owner;
    loaded = new LoadedClasses(layer, owner);
  }

  @Override
  public boolean isLoadedFirst() {
    return false;
  }

  /** Only hooks need a class's methods described. For the others, the name saves parsing them. */
  @Override
  public TypeDescription apply(
      String name,
      @Nullable Class<?> type,
      TypePool pool,
      AgentBuilder.CircularityLock lock,
      @Nullable ClassLoader loader,
      @Nullable JavaModule module) {
    return layer.hasHooksIn(name.replace('.', '/'))
        ? pool.describe(name).resolve()
        : InstrumentedType.Default.of(name, null, 0);
  }

  @Override
  public boolean matches(
      TypeDescription type,
      @Nullable ClassLoader loader,
      @Nullable JavaModule module,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain) {
    String name = type.getInternalName();
    return layer.changes(name, owner.scope.roleOf(name), true);
  }

  @Override
  public DynamicType.Builder<?> transform(
      DynamicType.Builder<?> builder,
      TypeDescription type,
      @Nullable ClassLoader loader,
      @Nullable JavaModule module,
      @Nullable ProtectionDomain domain) {
    String name = type.getInternalName();
    DynamicType.Builder<?> hooked = owner.weaver.add(layer.hooks(), builder, type);
    if (layer.mutesInitialiserOf(name, owner.scope.roleOf(name)) && loaded.mayInitialise(name)) {
      hooked = owner.weaver.muteInitialiser(hooked);
    }
    // The last visitor is the first to see the code, as the probes must be.
    ClassRewriter rewriter = probes.get();
    return rewriter == null ? hooked : hooked.visit(new Probes(rewriter));
  }

  @Override
  public ResettableClassFileTransformer decorate(ResettableClassFileTransformer transformer) {
    return new LayerTransformer(transformer, this, owner);
  }

  private static final class Probes extends AsmVisitorWrapper.AbstractBase {
    private final ClassRewriter rewriter;

    Probes(ClassRewriter rewriter) {
      this.rewriter = rewriter;
    }

    @Override
    public ClassVisitor wrap(
        TypeDescription type,
        ClassVisitor next,
        Implementation.Context context,
        TypePool pool,
        FieldList<FieldDescription.InDefinedShape> fields,
        MethodList<?> methods,
        int writerFlags,
        int readerFlags) {
      return rewriter.writingTo(next);
    }
  }
}
