package dev.pagelens.internal.cli;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.summary.TraceSummary;
import dev.pagelens.internal.view.InfoView;
import dev.pagelens.internal.view.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Show what a trace holds, and what it lacks.",
    footer = {"  pagelens info run.plt", "  pagelens info gcc.trace.gz --page-size 8K --json"})
final class InfoCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "INPUT", description = InputOptions.INPUT)
  @Nullable String file;

  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final FormatOptions formatOptions = new FormatOptions();

  @Override
  public int run(Terminal terminal) {
    FormatOptions.Format format = formatOptions.format();
    long pageSize = inputOptions.pageSize();
    try (Input input = inputOptions.open(file, terminal)) {
      TraceSummary summary = TraceSummary.of(input, pageSize);
      switch (format) {
        case TEXT -> InfoView.text(terminal, summary);
        case JSON -> InfoView.json(terminal.out(), summary);
        case CSV -> InfoView.csv(terminal.out(), summary);
      }
    }
    return 0;
  }
}
