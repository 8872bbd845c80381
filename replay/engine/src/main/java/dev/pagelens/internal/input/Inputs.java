package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Opens whatever the user brings. */
public final class Inputs {
  private static final String PIPE = "standard input";

  private Inputs() {}

  /** A reference string as people type it. */
  public static Input typed(String text, ReadOptions options) {
    return typed("reference string", text, options, Remarks.NONE);
  }

  /**
   * A typed string that messages call by this name; any choice that was not plain is remarked on.
   */
  public static Input typed(String name, String text, ReadOptions options, Remarks remarks) {
    return new Opening(
            ByteOrigin.ofTyped(name, text.getBytes(UTF_8)), options, Progress.NONE, remarks)
        .input();
  }

  /** A stream that can be read only once; its format is remarked on. */
  public static Input piped(
      InputStream in, ReadOptions options, Progress progress, Remarks remarks) {
    try {
      return new Opening(ByteOrigin.copyOf(PIPE, in), options, progress, remarks).input();
    } catch (IOException e) {
      throw ByteOrigin.unreadable(PIPE, e);
    }
  }

  /** A file. One that can be read only once, such as a named pipe, is copied now. */
  public static Input file(Path path, ReadOptions options, Progress progress) {
    return file(path, options, progress, Remarks.NONE);
  }

  /** A file; its format is remarked on, unless it is a .plt. */
  public static Input file(Path path, ReadOptions options, Progress progress, Remarks remarks) {
    try {
      return new Opening(ByteOrigin.of(path), options, progress, remarks).input();
    } catch (IOException e) {
      throw ByteOrigin.unreadable(path.toString(), e);
    }
  }
}
