package dev.pagelens.internal.instrument;

import java.io.File;
import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's way into the agent. This class is on the program's class path, so it only hands over to
 * a class loader of our own: what is exported to that loader stays closed to the program.
 */
public final class Premain {
  private Premain() {}

  /** Starts recording; the JVM calls this before {@code main}. */
  public static void premain(@Nullable String options, Instrumentation instrumentation)
      throws Exception {
    File jar = new File(Premain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    AgentLoader loader = new AgentLoader(jar);
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(),
        Map.of("jdk.internal.misc", Set.of(loader.getUnnamedModule())),
        Map.of(),
        Set.of(),
        Map.of());
    loader
        .loadClass(Premain.class.getPackageName() + ".AgentLauncher")
        .getMethod("launch", String.class, Instrumentation.class)
        .invoke(null, options == null ? "" : options, instrumentation);
  }
}
