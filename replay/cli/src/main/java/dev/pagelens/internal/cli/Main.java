package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.policy.own.Watchdog;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.WriteFailure;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The command line's entry: picks the command, and turns failures into messages and statuses. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  /** How long one call of a user's policy may take. */
  private static final long PATIENCE_MILLIS = 3000;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(arguments, Terminal.system()));
  }

  /** Runs one command line and returns its exit status. */
  public static int run(String[] arguments, Terminal terminal) {
    try {
      int status = new Watched(arguments, terminal).run();
      terminal.out().flush();
      return status;
    } catch (BadInputException e) {
      terminal.lastMessage(Flags.worded(e));
      return BAD_INPUT;
    } catch (InvalidPathException e) {
      terminal.lastMessage("'" + e.getInput() + "' is not a file name here: " + e.getReason());
      return BAD_INPUT;
    } catch (WriteFailure e) {
      // A reader that has gone, such as head, needs no message.
      if (!e.isClosedPipe()) {
        terminal.lastMessage("cannot write to standard output: " + e.getMessage());
      }
      return FAILED;
    } catch (UncheckedIOException e) {
      terminal.lastMessage(String.valueOf(e.getMessage()));
      return FAILED;
    } catch (OutOfMemoryError e) {
      terminal.lastMessage(MemoryAdvice.of(e, List.of(arguments), terminal.economies()));
      return FAILED;
    }
  }

  /** A command line, guarded against a user's policy that never returns or ends the JVM. */
  private static final class Watched extends Watchdog {
    private final String[] arguments;
    private final Terminal terminal;

    Watched(String[] arguments, Terminal terminal) {
      super(PATIENCE_MILLIS);
      this.arguments = arguments;
      this.terminal = terminal;
    }

    @Override
    protected int work() {
      return dispatch(arguments, terminal);
    }

    @Override
    protected void exiting(BadInputException refusal) {
      terminal.lastMessage(Flags.worded(refusal));
      // Only this can change the status that the policy gave.
      Runtime.getRuntime().halt(BAD_INPUT);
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
