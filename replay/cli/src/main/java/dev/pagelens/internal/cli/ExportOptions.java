package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.OutputFile;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.export.ExportFormat;
import dev.pagelens.internal.view.export.ExportResult;
import dev.pagelens.internal.view.export.ExportScope;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how {@code export} and {@code generate} write a trace. */
final class ExportOptions {
  private static final String GZIP = ".gz";

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "plt, pages, rw, lackey, csv or oracle-general. A FILE in .plt or .csv implies it.")
  @Nullable String to;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write here, with gzip if the name ends in .gz. Default: standard output.")
  @Nullable String output;

  @Option(names = "--json", description = "With -o, report as one JSON document.")
  boolean json;

  private @Nullable ExportResult exported;

  /** The file to write, or null for standard output. */
  @Nullable Path path() {
    return output == null || output.equals("-") ? null : Path.of(output);
  }

  /** Checks the options before work starts, and returns the format that they choose. */
  ExportFormat target(@Nullable String fallback, Terminal terminal) {
    Path path = path();
    String name = path == null ? "" : path.toString().toLowerCase(Locale.ROOT);
    String chosen = to;
    for (String implied : List.of("plt", "csv")) {
      if (to == null && (name.endsWith("." + implied) || name.endsWith("." + implied + GZIP))) {
        chosen = implied;
      }
    }
    chosen = chosen == null ? fallback : chosen;
    if (chosen == null) {
      throw new BadInputException(
          "no format; add --to plt, pages, rw, lackey, csv or oracle-general");
    }
    ExportFormat target = ExportFormat.named(chosen);
    if (name.endsWith(".zst")) {
      throw new BadInputException("cannot write zstd; end the name in .gz, or pipe into zstd");
    } else if (path != null) {
      OutputFile.checkForTrace(path);
    } else if (json) {
      throw new BadInputException("--json needs -o FILE, or the trace takes standard output");
    } else if (target.binary() && showsOutput(terminal)) {
      throw new BadInputException(target.name() + " is binary; add -o FILE, or pipe it");
    }
    return target;
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean showsOutput(Terminal terminal) {
    return terminal.interactive() && System.console() != null;
  }

  /** Writes the input and reports on it; returns the exit status. */
  int write(Input input, long pageSize, ExportFormat target, ExportScope scope, Terminal terminal) {
    OutputFile.Content trace =
        out -> exported = ExportResult.write(input, pageSize, target, scope, out);
    Path path = path();
    if (path == null) {
      terminal.write(trace);
    } else {
      OutputFile.writeTrace(
          path, path.toString().toLowerCase(Locale.ROOT).endsWith(GZIP) ? gzipped(trace) : trace);
    }
    report(Objects.requireNonNull(exported), input, pageSize, target, terminal);
    return 0;
  }

  private static OutputFile.Content gzipped(OutputFile.Content content) {
    return out -> {
      try (OutputStream packed = new GZIPOutputStream(out, 1 << 16)) {
        content.writeTo(packed);
      }
    };
  }

  private void report(
      ExportResult done, Input input, long pageSize, ExportFormat target, Terminal terminal) {
    boolean sized = target.usesPageSize(input);
    if (json) {
      Json.write(
          terminal.out(),
          Json.object(
              "file", output,
              "format", target.name(),
              "records", done.records(),
              "pageSize", sized ? pageSize : null,
              "lost", done.lost()));
      return;
    }
    if (path() != null || sized) {
      terminal.message(
          "wrote "
              + Amounts.count(done.records(), target.binary() ? "record" : "line")
              + (path() == null ? "" : " to " + output)
              + " as "
              + target.name()
              + (sized ? ", for pages of " + Amounts.bytes(pageSize) : ""));
    }
    if (!done.lost().isEmpty()) {
      terminal.message(
          "the " + target.name() + " format leaves out " + String.join(", ", done.lost()));
    }
  }
}
