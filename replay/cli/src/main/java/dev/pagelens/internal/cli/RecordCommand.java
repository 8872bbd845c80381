package dev.pagelens.internal.cli;

import dev.pagelens.internal.launch.Program;
import dev.pagelens.internal.launch.TracedRun;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "record",
    description = "Run a Java program and write its memory accesses to a trace.",
    footer = {
      "  pagelens record -o run.plt samples/MatrixOrder.java",
      "  pagelens record -o run.plt --heap-addresses stable -cp classes Main 1000",
      "  pagelens record -o run.plt -J-Xmx1g --exclude org.h2 app.jar"
    })
final class RecordCommand implements Subcommand {
  @Mixin final ProgramOptions programOptions = new ProgramOptions();

  @Option(
      names = "--json",
      description = "Print one JSON document; the program's output goes to standard error.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    try (Program program = programOptions.prepare(terminal)) {
      TracedRun run = programOptions.runOf(program);
      TracedRun.Ending ending = run.run(terminal, json);
      long bytes = run.trace().toFile().length();
      if (ending.recorded() && json) {
        Json.write(
            terminal.out(),
            Json.object(
                "file", run.trace().toString(), "bytes", bytes, "exitStatus", ending.status()));
      } else if (ending.recorded()) {
        terminal.message("wrote " + run.trace() + " (" + Amounts.bytes(bytes) + ")");
      }
      return ending.status();
    }
  }
}
