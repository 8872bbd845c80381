package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;

/** Refuses a command line that makes no sense. */
final class Usage {
  private Usage() {}

  /** The message gives the cause and the remedy. */
  static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }
}
