package dev.pagelens.internal.cli;

import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.view.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code run} and {@code report} share: where the source is, the machine, and the analysis.
 */
final class ReportOptions {
  @Option(
      names = "--source",
      paramLabel = "PATH",
      description =
          "A source file, or a folder to search. Repeatable. Default: beside the program.")
  List<Path> sources = new ArrayList<>();

  @Mixin final HardwareOptions hardware = new HardwareOptions();

  /** Says on standard error if policies had to be left out for want of disk space. */
  static void mentionMissingPolicies(ReferenceString string, Terminal terminal) {
    String reason = string.whyNoNextUses();
    if (reason != null) {
      terminal.message("opt is left out: " + reason);
    }
  }
}
