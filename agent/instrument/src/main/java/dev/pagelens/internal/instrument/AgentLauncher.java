package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.drain.AgentMessages;
import dev.pagelens.internal.instrument.drain.TraceFile;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.function.Function;
import jdk.internal.misc.Unsafe;

/** Checks the options and the output, and defines the probe, which the rest of the agent needs. */
public final class AgentLauncher {
  private static final int WRONG_USAGE = 2;

  /** Every class of the probe, each after its superclass. */
  private static final String[] PROBE = {
    "AccessCost",
    "AccessEvents",
    "AddressReader",
    "ArrayBases",
    "CallProbe",
    "EventWord",
    "Gate",
    "HeapLayout",
    "Instruction",
    "Instructions",
    "Interrupts",
    "Journal",
    "ModelHeap",
    "PointerCalibration",
    "PointerDecoder",
    "Probe",
    "ProbeSetup",
    "ProbedMethod",
    "ProbedType",
    "ProbedTypes",
    "RangeProbe",
    "SkipCounter",
    "SkippedCounts",
    "Recorder",
    "Recorders",
    "WindowEvents"
  };

  private AgentLauncher() {}

  /** Called by {@link Premain}, in the agent's own class loader. */
  public static void launch(String text, Instrumentation instrumentation) {
    AgentOptions options;
    TraceFile file;
    try {
      options = AgentOptions.parse(text);
      if (probeIsDefined()) {
        AgentMessages.print(
            "the agent was given twice; the first records, and this is ignored: " + text);
        return;
      }
      file = TraceFile.create(options.out(), options.budget() != Long.MAX_VALUE);
    } catch (IllegalArgumentException | IOException e) {
      AgentMessages.print(String.valueOf(e.getMessage()));
      System.exit(WRONG_USAGE);
      return;
    }
    defineProbe();
    Agent.start(options, file, instrumentation);
  }

  private static boolean probeIsDefined() {
    // The loader renames this constant along with the probe.
    String name = "dev/pagelens/internal/probe/Probe".replace('/', '.');
    return Class.forName(Object.class.getModule(), name) != null;
  }

  /** Appending a jar to the boot class path instead would make the JVM print a warning. */
  private static void defineProbe() {
    @SuppressWarnings("unchecked") // the loader's own class is closed to us
    Function<String, byte[]> classFiles =
        (Function<String, byte[]>) AgentLauncher.class.getClassLoader();
    for (String name : PROBE) {
      byte[] bytes = classFiles.apply("dev.pagelens.internal.probe." + name);
      Unsafe.getUnsafe().defineClass(null, bytes, 0, bytes.length, null, null);
    }
  }
}
