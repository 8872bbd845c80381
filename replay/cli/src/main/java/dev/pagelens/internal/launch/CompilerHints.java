package dev.pagelens.internal.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Options for the JIT of a traced JVM. A small computer has one thread for the second compiler, and
 * while that works on the agent's code, the program waits in the interpreter after every window.
 */
final class CompilerHints {
  /**
   * By class, the writer's methods that are compiled once, and not again within each caller. A name
   * that is out of date only costs time.
   */
  static final Map<String, List<String>> KEPT_APART =
      Map.of(
          "dev.pagelens.internal.instrument.sample.Sampler",
          List.of("decide", "thin", "endPiece", "planPiece", "gap"),
          "dev.pagelens.internal.instrument.drain.EventTranslator",
          List.of("singles", "writeSingles", "skipLoop", "range", "control", "define"),
          "dev.pagelens.internal.instrument.objects.ObjectTracker",
          List.of("take", "allocated"),
          "dev.pagelens.internal.trace.TraceWriter",
          List.of("repeat", "endAccesses", "chunk"));

  /** The newest JDK known to have {@code MaxNodeLimit}. One without would refuse to start. */
  private static final int NEWEST_WITH_NODE_LIMIT = 27;

  private static final String COMMAND = "-XX:CompileCommand=";

  private CompilerHints() {}

  static List<String> options() {
    // Probes push some methods past the size that the JIT compiles.
    List<String> options =
        new ArrayList<>(List.of("-XX:-DontCompileHugeMethods", COMMAND + "quiet"));
    KEPT_APART.forEach(
        (type, methods) ->
            methods.forEach(method -> options.add(COMMAND + "dontinline," + type + "::" + method)));
    if (Runtime.version().feature() <= NEWEST_WITH_NODE_LIMIT) {
      // The large methods that rewrite classes are done with by the time that they are compiled.
      options.add(COMMAND + "MaxNodeLimit,dev.pagelens.shaded.*::*,500");
    }
    return options;
  }
}
