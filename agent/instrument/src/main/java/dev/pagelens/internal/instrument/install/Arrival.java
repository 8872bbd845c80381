package dev.pagelens.internal.instrument.install;

import java.util.Set;

/**
 * How the agent comes to a JVM.
 *
 * @param late whether the program is running already
 * @param main the thread whose phase the others share
 * @param spared the names of loaded classes that must stay as they are
 */
public record Arrival(boolean late, Thread main, Set<String> spared) {
  /** On the thread that is about to run {@code main}. */
  public static Arrival beforeMain() {
    return new Arrival(false, Thread.currentThread(), Set.of());
  }
}
