package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.IoErrors;
import dev.pagelens.internal.text.Remedy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that can be read many times: a file, or a copy of what could be read only once.
 *
 * @param size the length when it was opened; what a file gains after that is not read
 * @param typed whether it is a string that the user typed
 */
@SuppressWarnings("ArrayRecordComponent")
record ByteOrigin(
    String name, byte[] bytes, @Nullable Path file, long size, boolean temporary, boolean typed) {
  private static final int MOST_IN_MEMORY = 1 << 20;

  static ByteOrigin ofTyped(String name, byte[] bytes) {
    return new ByteOrigin(name, bytes, null, bytes.length, false, true);
  }

  static ByteOrigin of(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": it is a folder; name a trace file");
    }
    if (!Files.exists(path) && path.toString().matches("\\w+[, ]+\\w+[, ][\\w, ]+")) {
      throw Advice.of(path + ": no such file", Remedy.add("refs", "", "before a reference string"))
          .refusal();
    }
    if (path.toString().endsWith(".java") || path.toString().endsWith(".jar")) {
      throw new BadInputException(
          path + ": it is a program, not a trace; trace it with pagelens run");
    }
    if (Files.isRegularFile(path)) {
      return new ByteOrigin(path.toString(), new byte[0], path, Files.size(path), false, false);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return copyOf(path.toString(), in);
    }
  }

  /** Copies the stream, to a temporary file if it is long. */
  static ByteOrigin copyOf(String name, InputStream in) throws IOException {
    byte[] start = new byte[MOST_IN_MEMORY];
    int length = in.readNBytes(start, 0, start.length);
    if (length < start.length) {
      return new ByteOrigin(name, Arrays.copyOf(start, length), null, length, false, false);
    }
    // An endless stream of something else, such as /dev/zero, must not fill the disk.
    FormatDetection.refuseIfForeign(name, start);
    Path copy = null;
    try {
      copy = Files.createTempFile("pagelens-", ".input");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (; length > 0; length = in.readNBytes(start, 0, start.length)) {
          out.write(start, 0, length);
        }
      }
      return new ByteOrigin(name, new byte[0], copy, Files.size(copy), true, false);
    } catch (IOException e) {
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
      throw new UncheckedIOException(
          "cannot keep a copy of "
              + name
              + " in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + IoErrors.cause(e)
              + "; choose another folder with java -Djava.io.tmpdir=FOLDER",
          e);
    }
  }

  FileStart open() throws IOException {
    return new FileStart(
        file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file), size);
  }

  /** Removes the temporary copy, if there is one. What cannot go now goes when the JVM exits. */
  void discard() {
    if (temporary && file != null) {
      file.toFile().delete();
    }
  }

  /** A refusal for an error in reading the input of this name. */
  static BadInputException unreadable(String name, IOException error) {
    return new BadInputException(name + ": " + IoErrors.cause(error), error);
  }
}
