package dev.pagelens.internal.input.format.line;

/** What one line says. A parser sets the fields that its format has; the others stay 0. */
final class Row {
  /**
   * A code of Op, {@link LineFields#MODIFY}, or {@link LineFields#NO_OP} for a line with no access.
   */
  int op;

  long address;
  long size;
  long process;

  /** Whether the line had a field that is not used. */
  boolean hasMore;
}
