package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.CollapsedInput;
import dev.pagelens.internal.input.Formats;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Inputs;
import dev.pagelens.internal.input.ReadOptions;
import dev.pagelens.internal.input.Remarks;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.ProgressView;
import dev.pagelens.internal.view.Terminal;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads an INPUT. The command declares the INPUT itself. */
final class InputOptions {
  /** For the help of a command's INPUT parameter. */
  static final String INPUT = "A trace in any known format, or - for standard input.";

  @Option(
      names = "--refs",
      paramLabel = "STRING",
      description = "A reference string, such as \"7 0 1 2\", in place of INPUT.")
  @Nullable String refs;

  @Option(
      names = "--page-size",
      paramLabel = "SIZE",
      description = "Bytes in a page, such as 100, 4K or 2M. Default: 4K.")
  @Nullable String pageSize;

  @Option(names = "--addresses", description = "Bare numbers are byte addresses, not pages.")
  boolean addresses;

  @Option(names = "--digits", description = "Each digit is one page.")
  boolean digits;

  @Option(names = "--data-only", description = "Drop instruction fetches.")
  boolean dataOnly;

  @Option(names = "--collapse", description = "Keep one reference of each run to the same page.")
  boolean collapse;

  @Option(names = "--phase", paramLabel = "NAME", description = "Use only this phase.")
  @Nullable String phase;

  @Option(names = "--thread", paramLabel = "NAME", description = "Use only this thread.")
  @Nullable String thread;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "Instead of detecting it: ${COMPLETION-CANDIDATES}.",
      completionCandidates = FormatNames.class)
  @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description =
          "Which column of a table holds what, by heading or number: page=lba, op=1,address=3:hex or page=1,count=2.")
  String columns = "";

  /** For {@code --frames first}: the input starts with its number of frames. */
  boolean framesFirst;

  /** For help and shell completion. */
  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Formats.names().iterator();
    }
  }

  /** A command that has its own use for the size of numbered pages turns this off. */
  boolean warnsOfPageSize = true;

  long pageSize() {
    return pageSize == null
        ? ReferenceString.DEFAULT_PAGE_SIZE
        : Amounts.parseBytes("--page-size", pageSize);
  }

  /** Opens the file that the user named, standard input for {@code -}, or else {@code --refs}. */
  Input open(@Nullable String file, Terminal terminal) {
    Input input = read(file, terminal);
    if (pageSize != null && input.holdsPages() && warnsOfPageSize) {
      terminal.message(
          "--page-size does not change the pages of "
              + input.name()
              + (addresses || input.hasNames()
                  ? ""
                  : "; add --addresses if its numbers are byte addresses"));
    }
    if (!input.holdsPages()) {
      terminal.noteEconomy("a larger --page-size");
    } else if (!input.hasNames() && refs == null) {
      terminal.noteEconomy("--addresses if the input's numbers are byte addresses");
    }
    return collapse ? new CollapsedInput(input, pageSize()) : input;
  }

  /** Shows what the input layer has to say on standard error. */
  static Remarks remarks(Terminal terminal) {
    return new Remarks() {
      @Override
      protected void tell(Advice remark) {
        terminal.message(Flags.worded(remark));
      }
    };
  }

  private Input read(@Nullable String file, Terminal terminal) {
    ReadOptions options =
        new ReadOptions(
            format,
            addresses,
            digits,
            dataOnly,
            phase == null ? null : Arguments.repaired(phase),
            thread == null ? null : Arguments.repaired(thread),
            Arguments.repaired(columns),
            framesFirst);
    Remarks remarks = remarks(terminal);
    if (refs != null) {
      if (file != null) {
        throw new BadInputException(
            "both --refs and the input '"
                + file
                + "' are given; choose one, and put a string with spaces in quotes");
      }
      return Inputs.typed("--refs", Arguments.repaired(refs), options, remarks);
    }
    if (file == null) {
      throw new BadInputException(
          "no input; name a trace file, - for standard input, or --refs \"7 0 1 2\"");
    }
    return file.equals("-")
        ? Inputs.piped(terminal.in(), options, ProgressView.on(terminal), remarks)
        : Inputs.file(Path.of(file), options, ProgressView.on(terminal), remarks);
  }
}
