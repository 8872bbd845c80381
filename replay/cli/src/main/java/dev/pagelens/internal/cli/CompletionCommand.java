package dev.pagelens.internal.cli;

import dev.pagelens.internal.view.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that makes Bash or Zsh complete commands and options.",
    footer = {"  source <(pagelens completion)"})
final class CompletionCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("pagelens", CommandParser.all()));
    return 0;
  }
}
