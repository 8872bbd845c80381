package dev.pagelens.internal.cli;

import dev.pagelens.internal.view.TerminalText;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the commands in the help by what the user wants to do. */
final class CommandOverview {
  private CommandOverview() {}

  /** Replaces the plain list in the help of the command line that has all commands. */
  static void install(CommandLine root) {
    root.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    root.getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandOverview::render);
  }

  private static String render(Help help) {
    int column = Commands.NAMES.stream().mapToInt(String::length).max().orElse(0) + 4;
    StringBuilder text = new StringBuilder();
    for (Commands.Group group : Commands.GROUPS) {
      text.append(String.format("%n%s:%n", group.heading()));
      for (String name : group.names()) {
        String summary =
            Objects.requireNonNull(help.subcommands().get(name))
                .commandSpec()
                .usageMessage()
                .description()[0];
        String lead = "  " + name;
        for (String line :
            TerminalText.wrap(summary, help.commandSpec().usageMessage().width() - column)) {
          text.append(TerminalText.left(lead, column)).append(line).append(System.lineSeparator());
          lead = "";
        }
      }
    }
    return text.toString();
  }
}
