package dev.pagelens.internal.input.format.rows;

import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.TraceFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A trace with one access in each row.
 *
 * @param name "csv" for any table, or that of a {@link Layout}
 */
public record TableFormat(String name) implements TraceFormat {
  /** The name under which every table is detected. */
  public static final String ANY = "csv";

  @Override
  public @Nullable InputReading recognise(InputSample sample) throws IOException {
    boolean any = name.equals(ANY);
    return any || sample.forced() ? new TableDetection(sample).reading(any ? "" : name) : null;
  }
}
