package dev.pagelens.internal.instrument.install;

import java.util.Map;
import java.util.function.Function;
import jdk.internal.misc.Unsafe;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.Nexus;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.matcher.ElementMatchers;
import net.bytebuddy.utility.OpenedClassReader;
import net.bytebuddy.utility.dispatcher.JavaDispatcher;

/** Sets Byte Buddy up to change only the code of methods, and to ask no class loader anything. */
final class ByteBuddySetup {
  /**
   * Byte Buddy reads these once. The build moves their names into our own package, as it does its
   * classes, so another copy of Byte Buddy in the program is not affected.
   */
  private static final Map<String, String> SWITCHES =
      Map.of(
          // ASM reads the class files of every JDK, even one that is newer than itself.
          OpenedClassReader.PROCESSOR_PROPERTY, "ASM_ONLY",
          OpenedClassReader.EXPERIMENTAL_PROPERTY, "true",
          // Calls are faster without dynamic proxies, and generic types do not matter here.
          JavaDispatcher.GENERATE_PROPERTY, "true",
          TypeDefinition.RAW_TYPES_PROPERTY, "true",
          // Otherwise it puts a class into the program's loader, and the JDK prints a warning.
          Nexus.PROPERTY, "true");

  private static final AgentBuilder BUILDER;

  static {
    System.getProperties().putAll(SWITCHES);
    try {
      Unsafe.getUnsafe().ensureClassInitialized(OpenedClassReader.class);
      Unsafe.getUnsafe().ensureClassInitialized(TypeDescription.AbstractBase.class);
      BUILDER = configure();
    } finally {
      for (String name : SWITCHES.keySet()) {
        System.clearProperty(name);
      }
    }
  }

  private ByteBuddySetup() {}

  static AgentBuilder agentBuilder() {
    return BUILDER;
  }

  private static AgentBuilder configure() {
    ByteBuddy byteBuddy =
        new ByteBuddy()
            .with(TypeValidation.DISABLED)
            .with(Implementation.Context.Disabled.Factory.INSTANCE)
            .with(MethodGraph.Compiler.ForDeclaredMethods.INSTANCE)
            .ignore(ElementMatchers.none());
    return new AgentBuilder.Default(byteBuddy)
        .with(AgentBuilder.TypeStrategy.Default.DECORATE)
        .with(AgentBuilder.InitializationStrategy.NoOp.INSTANCE)
        .with(AgentBuilder.InjectionStrategy.Disabled.INSTANCE)
        .with(AgentBuilder.LocationStrategy.NoOp.INSTANCE)
        .with(ClassFileLocator.ForClassLoader.ofBootLoader())
        // The JVM itself calls no transformer from within a transformer.
        .with(AgentBuilder.CircularityLock.Inactive.INSTANCE)
        .ignore(ElementMatchers.none());
  }

  /** The agent's class files as its loader defines them, with the probe's real names. */
  static ClassFileLocator agentClasses() {
    @SuppressWarnings("unchecked") // the loader's own class is closed to us
    Function<String, byte[]> loader =
        (Function<String, byte[]>) ByteBuddySetup.class.getClassLoader();
    return new ClassFileLocator() {
      @Override
      public Resolution locate(String name) {
        return new Resolution.Explicit(loader.apply(name.replace('.', '/') + ".class"));
      }

      @Override
      public void close() {}
    };
  }
}
