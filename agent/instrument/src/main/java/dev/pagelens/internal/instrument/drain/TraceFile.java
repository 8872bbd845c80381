package dev.pagelens.internal.instrument.drain;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import org.jspecify.annotations.Nullable;

/**
 * The output, open until the JVM exits and locked against other JVMs.
 *
 * @param stream unlike a channel, it is not closed by an interrupt
 * @param contents the same file, if it may have to be thinned. Closing this would end the lock
 */
public record TraceFile(String name, OutputStream stream, @Nullable RandomAccessFile contents) {
  /** Opens and empties a file, unless another JVM is recording to it. The message is for users. */
  public static TraceFile create(String name, boolean budgeted) throws IOException {
    File file = new File(name);
    if (budgeted && file.exists() && !file.isFile() && !file.isDirectory()) {
      throw new IOException(
          "cannot write " + name + ": a budget needs an ordinary file; choose another out=");
    }
    FileOutputStream stream;
    try {
      stream = new FileOutputStream(file, true);
    } catch (FileNotFoundException e) {
      throw new IOException("cannot write " + name + ": " + cause(file, e), e);
    }
    if (file.isFile()) {
      if (!lock(stream)) {
        stream.close();
        throw new IOException(
            "cannot write "
                + name
                + ": another JVM is recording to it; put %p in out= to give each its own file");
      }
      stream.getChannel().truncate(0);
    }
    return new TraceFile(name, stream, budgeted ? new RandomAccessFile(file, "rw") : null);
  }

  /** Locks a byte past any real end, because on Windows a lock also keeps readers out. */
  private static boolean lock(FileOutputStream stream) {
    try {
      return stream.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (IOException locksUnsupported) {
      return true;
    }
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
}
