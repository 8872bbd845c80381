package dev.pagelens.internal.instrument.drain;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;

/** The agent's lines on standard error. */
public final class AgentMessages {
  private AgentMessages() {}

  /** Prints one line. The program may have replaced {@code System.err}, or be holding its lock. */
  public static void print(String text) {
    StringBuilder line = new StringBuilder("pagelens: ");
    for (int i = 0; i < text.length(); i++) {
      line.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    new PrintStream(new FileOutputStream(FileDescriptor.err), true)
        .print(line.append(System.lineSeparator()));
  }
}
