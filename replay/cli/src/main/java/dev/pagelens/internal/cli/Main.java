package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.view.Terminal;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Objects;

/** The command line's entry: picks the command, and turns failures into messages and statuses. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(arguments, Terminal.system()));
  }

  /** Runs one command line and returns its exit status. */
  public static int run(String[] arguments, Terminal terminal) {
    try {
      int status = dispatch(arguments, terminal);
      // A reader that has gone, such as head, needs no message.
      return terminal.out().checkError() && status == 0 ? FAILED : status;
    } catch (BadInputException e) {
      terminal.message(Flags.worded(e));
      return BAD_INPUT;
    } catch (InvalidPathException e) {
      terminal.message("'" + e.getInput() + "' is not a file name here: " + e.getReason());
      return BAD_INPUT;
    } catch (UncheckedIOException e) {
      terminal.message(String.valueOf(e.getMessage()));
      return FAILED;
    } catch (OutOfMemoryError e) {
      terminal.message(
          "out of memory; try fewer policies and sizes or a larger --page-size, or give Java more"
              + " memory, as in java -Xmx8g -jar pagelens.jar");
      return FAILED;
    } finally {
      terminal.out().flush();
    }
  }

  private static int dispatch(String[] arguments, Terminal terminal) {
    String name = arguments.length == 0 ? "--help" : arguments[0];
    if (name.equals("help") && arguments.length > 1) {
      return dispatch(new String[] {arguments[1], "--help"}, terminal);
    }
    switch (name) {
      case "help", "--help", "-h" -> CommandParser.printHelp(CommandParser.all(), terminal);
      case "--version" -> terminal.line("pagelens " + version());
      default -> {
        return command(name, Arrays.copyOfRange(arguments, 1, arguments.length), terminal);
      }
    }
    return 0;
  }

  private static int command(String name, String[] arguments, Terminal terminal) {
    if (Commands.create(name) instanceof ReplayCommand replay
        && PlainReplay.parse(replay, arguments)) {
      return replay.run(terminal);
    }
    Subcommand command = Commands.create(name);
    return CommandParser.parse(command, arguments, terminal) ? command.run(terminal) : 0;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
