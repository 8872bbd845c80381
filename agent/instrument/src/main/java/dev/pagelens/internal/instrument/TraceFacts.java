package dev.pagelens.internal.instrument;

import dev.pagelens.internal.instrument.rewrite.JvmArguments;
import dev.pagelens.internal.instrument.sample.Sampler;
import dev.pagelens.internal.trace.RunTotals;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What a trace says about how it was made. */
final class TraceFacts implements Supplier<Map<String, String>> {
  private static final String SOURCE_LAUNCHER = "jdk.compiler/";

  /** Set by {@code run} and {@code record} when they have compiled the program themselves. */
  private static final String SOURCE_PROPERTY = "pagelens.source";

  private final Map<String, String> facts = new LinkedHashMap<>();

  /** Reads the system properties now, before the program can change them. */
  TraceFacts(AgentOptions options, boolean stable) {
    String command = System.getProperty("sun.java.command", "");
    boolean fromSource = command.startsWith(SOURCE_LAUNCHER);
    String program = fromSource ? command.substring(command.indexOf(' ') + 1) : command;
    facts.put("program", program);
    facts.put("java", System.getProperty("java.version", ""));
    facts.put("collector", "");
    facts.put("addresses", stable ? "stable" : "real");
    facts.put("jdk", options.jdkCollections() ? "collections" : "off");
    if (!options.include().isEmpty()) {
      facts.put("include", String.join(",", options.include()));
    }
    if (!options.exclude().isEmpty()) {
      facts.put("exclude", String.join(",", options.exclude()));
    }
    if (options.hasBudget()) {
      facts.put("budget", Long.toString(options.budget().whole()));
      facts.put(
          RunTotals.MOST_CHARGE, Long.toString(Sampler.mostCharge(options.budget().sample())));
    }
    facts.put("directory", System.getProperty("user.dir", ""));
    facts.put("classpath", classPath());
    int suffix = (program + " ").indexOf(".java ");
    String launched = fromSource && suffix > 0 ? program.substring(0, suffix) + ".java" : "";
    String source = System.getProperty(SOURCE_PROPERTY, launched);
    if (!source.isEmpty()) {
      facts.put("source", new File(source).getAbsolutePath());
    }
  }

  private static String classPath() {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      entries.add(new File(entry).getAbsolutePath());
    }
    return String.join(File.pathSeparator, entries);
  }

  @Override
  public Map<String, String> get() {
    facts.put("collector", collector());
    return facts;
  }

  /** The management beans know, but loading them would double the agent's start-up. */
  private static String collector() {
    List<String> arguments = JvmArguments.all();
    String[] names = {"Serial", "Parallel", "G1", "Z", "Shenandoah", "Epsilon"};
    for (int i = arguments.size() - 1; i >= 0; i--) {
      for (String name : names) {
        if (arguments.get(i).equals("-XX:+Use" + name + "GC")) {
          return name.equals("Z") ? "ZGC" : name;
        }
      }
    }
    // Left to itself the JVM picks Serial on a small machine and otherwise G1, whose heap is whole
    // megabytes. Serial reports its heap less a survivor space.
    Runtime runtime = Runtime.getRuntime();
    boolean whole = (runtime.totalMemory() | runtime.maxMemory()) % (1 << 20) == 0;
    return whole && runtime.availableProcessors() > 1 ? "G1" : "Serial";
  }
}
