package dev.pagelens.internal.system.kernel;

/** A process's place in its program. */
interface ProgramRunner {
  /**
   * Runs the process for one turn: up to the first trap, this time or this many references,
   * whichever comes first, but never for nothing.
   */
  void run(long until, long mostReferences);

  /** Whether the program has run to its end. */
  boolean finished();
}
