package dev.pagelens.internal.replay;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;

/**
 * The counts of one policy at one memory size.
 *
 * @param frames for a variable-memory policy, the most that it held
 * @param meanFrames for a variable-memory policy, what it held on average; otherwise {@code frames}
 */
public record Outcome(
    String policy,
    int frames,
    long faults,
    long hits,
    long coldFaults,
    long evictions,
    long writebacks,
    boolean variableMemory,
    double meanFrames) {

  /** The counts of a memory so far. */
  public static Outcome of(PolicyFactory policy, int frames, Memory memory) {
    boolean variable = policy.variableMemory();
    return new Outcome(
        policy.name(),
        variable ? memory.peakResident() : frames,
        memory.faults(),
        memory.references() - memory.faults(),
        memory.coldFaults(),
        memory.evictions(),
        memory.writebacks(),
        variable,
        variable ? memory.meanResident() : frames);
  }

  public long references() {
    return faults + hits;
  }

  /** The references that were not cold faults, and so could have been hits. */
  public long warmReferences() {
    return references() - coldFaults;
  }
}
