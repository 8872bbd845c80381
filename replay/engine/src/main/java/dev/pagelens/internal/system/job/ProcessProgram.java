package dev.pagelens.internal.system.job;

/** What a process runs. Any number of processes can run one at the same time. */
public sealed interface ProcessProgram permits StoredReferences, Script {
  /** Its size, for proportional allocation. */
  int pages();
}
