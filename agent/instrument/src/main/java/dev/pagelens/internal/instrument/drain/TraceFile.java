package dev.pagelens.internal.instrument.drain;

import dev.pagelens.internal.trace.TraceWriter;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The output, locked against other JVMs while it is open.
 *
 * @param stream unlike a channel, it is not closed by an interrupt
 * @param contents the same file, if it may have to be thinned. Closing this would end the lock
 */
public record TraceFile(String name, OutputStream stream, @Nullable RandomAccessFile contents)
    implements Closeable {
  private static final String EXTENSION = ".plt";

  /**
   * Opens and empties a file, unless another JVM is recording to it. If that JVM started this one,
   * which has inherited its options, this one gets a file of its own. The message is for users.
   */
  public static TraceFile create(String name, boolean budgeted) throws IOException {
    File file = new File(name);
    if (budgeted && file.exists() && !file.isFile() && !file.isDirectory()) {
      throw refusal(name, "a budget needs an ordinary file; choose another out=");
    }
    if (file.isFile() && !hasExtension(name) && !mayBeTrace(file)) {
      throw refusal(name, "it exists and is not a trace; give out= a name like run.plt");
    }
    FileOutputStream stream;
    try {
      stream = new FileOutputStream(file, true);
    } catch (FileNotFoundException e) {
      throw new IOException("cannot write " + name + ": " + cause(file, e), e);
    }
    if (file.isFile()) {
      if (!TraceLock.take(stream.getChannel())) {
        try (stream) {
          if (!TraceLock.isHeldByAncestor(stream.getChannel())) {
            throw refusal(
                name, "another JVM is recording to it; put %p in out= to give each its own file");
          }
        }
        return createForFork(name, budgeted);
      }
      stream.getChannel().truncate(0);
    }
    return new TraceFile(name, stream, budgeted ? new RandomAccessFile(file, "rw") : null);
  }

  private static TraceFile createForFork(String name, boolean budgeted) throws IOException {
    String stem = name.substring(0, name.length() - (hasExtension(name) ? EXTENSION.length() : 0));
    TraceFile own = create(stem + "-" + ProcessHandle.current().pid() + EXTENSION, budgeted);
    AgentMessages.print("the program has started another JVM, whose trace is " + own.name());
    return own;
  }

  private static boolean hasExtension(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  private static boolean mayBeTrace(File file) {
    try (InputStream in = new FileInputStream(file)) {
      return TraceWriter.mayHaveWritten(in);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static IOException refusal(String name, String reason) {
    return new IOException("cannot write " + name + ": " + reason);
  }

  private static String cause(File file, IOException error) {
    File folder = file.getAbsoluteFile().getParentFile();
    if (file.isDirectory()) {
      return "it is a folder; give out= the name of a file";
    }
    if (folder != null && !folder.isDirectory()) {
      return "there is no folder " + folder + "; create it or choose another out=";
    }
    String message = String.valueOf(error.getMessage());
    int open = message.lastIndexOf('(');
    String reason = open < 0 ? message : message.substring(open + 1, message.length() - 1);
    return reason + "; choose another out=";
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (contents != null) {
        contents.close();
      }
    }
  }
}
