package dev.pagelens.internal.instrument.rewrite;

import java.util.List;
import jdk.internal.misc.VM;

/** The options that this JVM was started with. */
public final class JvmArguments {
  private JvmArguments() {}

  /** In their order. The management beans know them too, but are slow to load. */
  public static List<String> all() {
    String[] arguments = VM.getRuntimeArguments();
    return arguments == null ? List.of() : List.of(arguments);
  }
}
