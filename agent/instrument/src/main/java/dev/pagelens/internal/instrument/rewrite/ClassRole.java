package dev.pagelens.internal.instrument.rewrite;

/** What a class is to the recording. */
public enum ClassRole {
  /** Always recorded, under its own lines. */
  PROGRAM,
  /** Recorded while it works for the program, and charged to the program's line. */
  LIBRARY,
  /** Not recorded, but the library code that it calls is: interfaces, streams, {@code Object}. */
  CONDUIT,
  /** Not recorded, and neither is the library code that it calls. */
  FOREIGN
}
