package dev.pagelens.internal.input.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One way of writing a trace down. */
public interface TraceFormat {
  /** What the user calls it. */
  String name();

  /** Whether its files are binary, and so must not be decoded as text. */
  default boolean binary() {
    return false;
  }

  /**
   * How to read the file that starts with this sample, or null if it is in another format. A sample
   * that is {@linkplain InputSample#forced forced} must be given a reading.
   *
   * @throws dev.pagelens.BadInputException if the file could be read in two ways
   */
  @Nullable InputReading recognise(InputSample sample) throws IOException;
}
