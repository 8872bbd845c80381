package dev.pagelens.internal.view.sheet;

import java.io.PrintStream;

/** A command's result, which can be written for people and for programs. */
public interface Printable {
  /** Writes on a sheet, and leaves it unfinished. */
  void write(Sheet sheet);

  void json(PrintStream out);

  void csv(PrintStream out);
}
