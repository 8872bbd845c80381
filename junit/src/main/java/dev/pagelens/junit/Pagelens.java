package dev.pagelens.junit;

import dev.pagelens.Trace;
import org.junit.jupiter.api.function.Executable;

/**
 * Records a block of code in the JVM that runs the tests. Whatever the block throws is passed on.
 * Other threads are recorded too, so a test that uses this should not run beside others.
 */
public final class Pagelens {
  private Pagelens() {}

  /**
   * Runs the block, and returns its trace. It has stable addresses and lasts until the JVM ends.
   */
  public static Trace record(Executable block) {
    return record("", block);
  }

  /** The same with the agent's options, such as {@code "addresses=real,out=sort.plt"}. */
  public static Trace record(String options, Executable block) {
    return Trace.of(BlockRecorder.record(options, block));
  }
}
