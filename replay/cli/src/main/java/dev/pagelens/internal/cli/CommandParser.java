package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.view.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets picocli up in one way for all commands. */
final class CommandParser {
  private CommandParser() {}

  /** Fills the command's fields; false if the user asked for help, which has then been printed. */
  static boolean parse(Subcommand command, String[] arguments, Terminal terminal) {
    CommandLine line = of(command);
    String name = line.getCommandName();
    line.setCommandName("pagelens " + name);
    try {
      ParseResult parsed = line.parseArgs(arguments);
      if (!parsed.isUsageHelpRequested()) {
        refuseRepeats(line, parsed);
        return true;
      }
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
      throw new BadInputException(
          e.getMessage()
              + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?")
              + " (see pagelens "
              + name
              + " --help)",
          e);
    }
    printHelp(line, terminal);
    return false;
  }

  /** Within a group, picocli would take a repeat as a new start and forget the group's options. */
  private static void refuseRepeats(CommandLine line, ParseResult parsed) {
    Set<String> seen = new HashSet<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      if (!option.isMultiValue() && !seen.add(option.longestName())) {
        throw new ParameterException(
            line, "option '" + option.longestName() + "' should be specified only once");
      }
    }
  }

  /** Every command under one root, for the overview and for shell completion. */
  static CommandLine all() {
    CommandSpec root = CommandSpec.create().name("pagelens");
    root.addOption(helpOption());
    root.addOption(OptionSpec.builder("--version").description("Show the version.").build());
    root.usageMessage()
        .customSynopsis("pagelens COMMAND [OPTIONS]")
        .description("Shows what a program does to memory, and how paging copes.", "")
        .footer(
            "",
            "Examples:",
            "  pagelens run samples/MatrixOrder.java",
            "  pagelens replay --refs \"7 0 1 2 0 3 0 4\" --policy fifo,lru --frames 3 --steps",
            "",
            "pagelens COMMAND --help describes a command.");
    CommandLine line = new CommandLine(root);
    CommandOverview.install(line);
    for (String name : Commands.NAMES) {
      line.addSubcommand(of(Commands.create(name)));
    }
    return line;
  }

  static void printHelp(CommandLine line, Terminal terminal) {
    line.setUsageHelpWidth(Math.max(80, Math.min(100, terminal.width())));
    line.setUsageHelpLongOptionsMaxWidth(26);
    terminal.out().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
  }

  private static CommandLine of(Subcommand command) {
    CommandLine line = new CommandLine(command);
    CommandSpec spec = line.getCommandSpec();
    spec.addOption(helpOption());
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).footerHeading("%nExamples:%n");
    spec.usageMessage().optionListHeading("").descriptionHeading("%n").parameterListHeading("%n");
    line.setSeparator("=");
    line.setExpandAtFiles(false);
    line.setCaseInsensitiveEnumValuesAllowed(true);
    // What follows the program's name is the program's.
    line.setStopAtPositional(spec.findOption("-J") != null);
    return line;
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .order(Integer.MAX_VALUE)
        .description("Show this help.")
        .build();
  }
}
