package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.instrument.AgentOptions;
import dev.pagelens.internal.launch.Attachment;
import dev.pagelens.internal.launch.RunningJvm;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Durations;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.OutputFile;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TextTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "attach",
    description = "Record a Java program that is already running, then let it run on.",
    footer = {"  pagelens attach", "  pagelens attach 4711 --for 5s -o server.plt"})
final class AttachCommand implements Subcommand {
  private static final int LONGEST_COMMAND = 70;

  @Parameters(
      arity = "0..1",
      paramLabel = "PID",
      description = "The JVM's process id. Without it, your JVMs are listed.")
  @Nullable String pid;

  @Option(
      names = "--for",
      paramLabel = "TIME",
      description = "How long to record; Ctrl-C ends it sooner. Default: 5s.")
  String time = "5s";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The trace to write. Default: pagelens-PID.plt.")
  String out = "pagelens-%p.plt";

  @ArgGroup(validate = false, heading = AgentFlags.HEADING)
  AgentFlags flags = new AgentFlags();

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    if (pid == null) {
      list(RunningJvm.all(), terminal);
      return 0;
    }
    Duration duration = Duration.ofNanos((long) Durations.parseNanos("--for", time));
    if (duration.toMillis() == 0) {
      throw new BadInputException("--for: '" + time + "' is too short; try 100ms or 5s");
    }
    AgentOptions given = flags.options(out, null);
    RunningJvm jvm = RunningJvm.withId(pid);
    Path trace = Path.of(given.outFor(jvm.pid()));
    OutputFile.checkForTrace(trace);
    AgentOptions options =
        flags.options(AgentOptions.literal(trace.toAbsolutePath().toString()), null);
    new Attachment(jvm, options, duration).record(terminal);
    long bytes = trace.toFile().length();
    if (json) {
      Json.write(
          terminal.out(), Json.object("pid", jvm.pid(), "file", trace.toString(), "bytes", bytes));
    } else {
      terminal.message("wrote " + trace + " (" + Amounts.bytes(bytes) + ")");
    }
    return 0;
  }

  private void list(List<RunningJvm> jvms, Terminal terminal) {
    if (json) {
      List<?> rows =
          jvms.stream()
              .map(jvm -> Json.object("pid", jvm.pid(), "program", jvm.program()))
              .toList();
      Json.write(terminal.out(), Json.object("jvms", rows));
    } else if (jvms.isEmpty()) {
      terminal.line("None of your Java programs is running, or none that allows attaching.");
    } else {
      TextTable table = new TextTable().right("PID").left("Program");
      for (RunningJvm jvm : jvms) {
        String program = jvm.program();
        boolean cut = program.length() > LONGEST_COMMAND;
        table.row("" + jvm.pid(), cut ? program.substring(0, LONGEST_COMMAND) + "..." : program);
      }
      table.print(terminal);
    }
  }
}
