package dev.pagelens.internal.view.export;

import static dev.pagelens.internal.summary.TraceFeature.ADDRESSES;
import static dev.pagelens.internal.summary.TraceFeature.ALLOCATIONS;
import static dev.pagelens.internal.summary.TraceFeature.FETCHES;
import static dev.pagelens.internal.summary.TraceFeature.PHASES;
import static dev.pagelens.internal.summary.TraceFeature.PROCESSES;
import static dev.pagelens.internal.summary.TraceFeature.SIZES;
import static dev.pagelens.internal.summary.TraceFeature.SOURCE_LINES;
import static dev.pagelens.internal.summary.TraceFeature.THREADS;
import static dev.pagelens.internal.summary.TraceFeature.TICKS;
import static dev.pagelens.internal.summary.TraceFeature.WRITES;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Formats;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.summary.TraceFeature;
import dev.pagelens.internal.text.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A format that can be written.
 *
 * @param keeps what survives when the file is read back
 */
public record ExportFormat(String name, boolean binary, Set<TraceFeature> keeps, Writer writer) {
  /** Writes a whole input, and returns how many lines or records it took. */
  public interface Writer {
    long write(ReferenceString string, ExportScope scope, OutputStream out) throws IOException;
  }

  private static final List<ExportFormat> ALL =
      List.of(
          new ExportFormat("plt", true, EnumSet.complementOf(EnumSet.of(TICKS)), PltExport::write),
          new ExportFormat("pages", false, Set.of(), ReferenceExports::pages),
          new ExportFormat("rw", false, Set.of(ADDRESSES, WRITES), ReferenceExports::readWrite),
          new ExportFormat(
              "lackey", false, Set.of(ADDRESSES, WRITES, FETCHES, SIZES), AccessExports::lackey),
          new ExportFormat(
              "csv",
              false,
              Set.of(
                  ADDRESSES, WRITES, ALLOCATIONS, SIZES, SOURCE_LINES, PHASES, THREADS, PROCESSES),
              AccessExports::csv),
          new ExportFormat("oracle-general", true, Set.of(), ReferenceExports::oracleGeneral));

  /** The format that {@code --to} names. */
  public static ExportFormat named(String name) {
    for (ExportFormat target : ALL) {
      if (Formats.sameName(target.name, name)) {
        return target;
      }
    }
    List<String> known = ALL.stream().map(ExportFormat::name).toList();
    throw new BadInputException(
        "--to: unknown format '" + name + "'; " + Spelling.suggest(name, known));
  }

  /** Whether the page size decides what is written for this input. */
  public boolean usesPageSize(Input input) {
    return input.holdsPages() ? keeps.contains(ADDRESSES) && !binary : !keeps.contains(SIZES);
  }
}
