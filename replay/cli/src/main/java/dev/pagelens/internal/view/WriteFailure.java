package dev.pagelens.internal.view;

import dev.pagelens.internal.text.IoErrors;
import java.io.IOException;
import java.util.Locale;

/** The output cannot take any more. It stops the work that was writing. */
public final class WriteFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WriteFailure(IOException cause) {
    super(IoErrors.cause(cause), cause);
  }

  /** Whether the reader has gone. Java tells this only in the system's own words. */
  public boolean isClosedPipe() {
    return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}
