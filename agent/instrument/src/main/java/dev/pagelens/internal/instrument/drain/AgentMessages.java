package dev.pagelens.internal.instrument.drain;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The agent's lines for the user, which usually go to standard error. */
public final class AgentMessages {
  private static @Nullable StringBuilder held;

  private AgentMessages() {}

  /** Returns the lines since the last call. From the first call on, none is printed. */
  public static synchronized String hold() {
    String lines = held == null ? "" : held.toString();
    held = new StringBuilder();
    return lines;
  }

  /** Prints one line. The program may have replaced {@code System.err}, or be holding its lock. */
  public static synchronized void print(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      line.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    line.append(System.lineSeparator());
    if (held != null) {
      held.append(line);
    } else {
      new PrintStream(new FileOutputStream(FileDescriptor.err), true).print("pagelens: " + line);
    }
  }
}
