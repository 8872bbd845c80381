package dev.pagelens.internal.instrument.install;

import dev.pagelens.internal.instrument.hooks.Hook;
import dev.pagelens.internal.instrument.rewrite.ClassRole;
import java.util.List;

/**
 * A part of the rewriting that is installed on its own. The library is rewritten only when a class
 * of the program is loaded that can call it. A program that uses only arrays never pays for that,
 * and the source launcher's compiler has finished by then.
 */
enum Layer {
  PROGRAM(ClassRole.PROGRAM),
  LIBRARY(ClassRole.LIBRARY);

  /** The classes that get probes. */
  final ClassRole probed;

  Layer(ClassRole probed) {
    this.probed = probed;
  }

  List<Hook> hooks() {
    return this == PROGRAM ? Hook.OF_THREADS : Hook.OF_JVM;
  }

  boolean hasHooksIn(String name) {
    List<Hook> hooks = hooks();
    for (int i = 0; i < hooks.size(); i++) {
      if (hooks.get(i).className().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a class's initialiser has to be muted. Streams set themselves up with the library. */
  boolean mutesInitialiserOf(String name, ClassRole role) {
    return this == LIBRARY
        && (role == probed || (name.startsWith("java/util/stream/") && name.indexOf('$') < 0));
  }

  /** Whether a class is changed, given whether its initialiser may still run. */
  boolean changes(String name, ClassRole role, boolean uninitialised) {
    return role == probed || hasHooksIn(name) || (uninitialised && mutesInitialiserOf(name, role));
  }
}
