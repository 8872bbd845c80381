package dev.pagelens.internal.system.job;

/** What a process runs. Any number of processes can run one at the same time. */
public sealed interface ProcessProgram permits StoredReferences, Script {
  /** Its size, for proportional allocation. */
  int pages();

  /** The references that it makes, unless it is killed or an instruction is restarted. */
  long references();

  /** The most pages that one of its instructions needs at once. */
  int minimumFrames();
}
