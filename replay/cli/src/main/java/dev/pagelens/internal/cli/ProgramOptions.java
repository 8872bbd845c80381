package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.instrument.AgentOptions;
import dev.pagelens.internal.launch.LaunchSettings;
import dev.pagelens.internal.launch.Program;
import dev.pagelens.internal.launch.TracedRun;
import dev.pagelens.internal.view.OutputFile;
import dev.pagelens.internal.view.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code run} and {@code record} share: the program, its JVM and the agent's options. */
final class ProgramOptions {
  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "A .java file, a project's folder, a .jar, or a class name with -cp.")
  String program = "";

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "Everything after PROGRAM belongs to the program.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The trace to write. Default: the program's name with .plt.")
  @Nullable String out;

  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      preprocessor = WildcardRestorer.class,
      description = "Folders and jars with the program's classes and libraries.")
  @Nullable String classPath;

  @Option(
      names = "-J",
      paramLabel = "OPTION",
      description = "An option for the program's JVM, as in -J-Xmx1g. Repeatable.")
  List<String> javaOptions = new ArrayList<>();

  @Option(
      names = "--enable-preview",
      description = "Allow the JDK's preview features, in the compiler and the JVM.")
  boolean preview;

  @ArgGroup(validate = false, heading = AgentFlags.HEADING)
  AgentFlags flags = new AgentFlags();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** Checks the options, then finds or compiles the program. The caller closes it. */
  Program prepare(Terminal terminal) {
    agentOptions(out);
    if (!javaOptions.isEmpty() && !javaOptions.get(0).matches("[-@].*")) {
      throw new BadInputException(
          "-J" + javaOptions.get(0) + " is no JVM option; write it like -J-Xmx1g");
    }
    arguments.stream()
        .map(argument -> argument.split("=", 2)[0])
        .filter(this::isOwnOption)
        .findFirst()
        .ifPresent(
            name ->
                terminal.message(
                    name + " goes to your program; options for Pagelens stand before " + program));
    return Program.of(program, new LaunchSettings(classPath, jvmOptions()), terminal::message);
  }

  private List<String> jvmOptions() {
    List<String> options = new ArrayList<>(preview ? List.of("--enable-preview") : List.of());
    options.addAll(repaired(javaOptions));
    return options;
  }

  private static List<String> repaired(List<String> words) {
    return words.stream().map(Arguments::repaired).toList();
  }

  private boolean replays() {
    return command != null && command.userObject() instanceof RunCommand;
  }

  private boolean isOwnOption(String name) {
    OptionSpec option = command == null ? null : command.optionsMap().get(name);
    return option != null && !option.usageHelp();
  }

  TracedRun runOf(Program prepared) {
    Path trace = Path.of(out == null ? prepared.name() + ".plt" : agentOptions(out).out());
    OutputFile.checkForTrace(trace);
    if (replays() && Files.exists(trace) && !Files.isRegularFile(trace)) {
      throw new BadInputException("-o " + trace + ": run reads the trace back, so name a file");
    }
    String name = trace.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".html") || name.equals("-")) {
      throw new BadInputException(
          "-o names the trace file, such as run.plt; run --report FILE names the page");
    }
    String options = agentOptions(AgentOptions.literal(trace.toAbsolutePath().toString())).format();
    return new TracedRun(prepared, repaired(arguments), jvmOptions(), options, trace);
  }

  private AgentOptions agentOptions(@Nullable String file) {
    return flags.options(file, replays() ? AgentFlags.BUDGET_OF_RUN : null);
  }
}
