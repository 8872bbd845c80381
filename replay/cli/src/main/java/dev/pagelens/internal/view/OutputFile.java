package dev.pagelens.internal.view;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.IoErrors;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file whole or not at all, and never over {@link ValuableFiles}. */
public final class OutputFile {
  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final String PART = ".part";

  private OutputFile() {}

  /** Refuses, before long work starts, a path that a result may not or cannot be written to. */
  public static void check(Path path) {
    checkForTrace(path);
    if (ValuableFiles.isTrace(path)) {
      throw refusal(
          path, "it would replace a trace; choose another name, or delete the trace first");
    }
  }

  /** As {@link #check}, for a trace, which may replace another. */
  public static void checkForTrace(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw refusal(path, "it is a folder; name a file");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(path, "the folder " + folder + " does not exist; create it first");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw refusal(path, "permission denied; choose another place");
    }
    if (ValuableFiles.isProgram(path)) {
      throw refusal(path, "that is the name of a program or a source file; choose another");
    }
  }

  /** Refuses an output that would replace a file that is being read. */
  public static void checkDiffers(Path path, Path input) {
    try {
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw refusal(path, "it is also the input; choose another name");
      }
    } catch (IOException e) {
      throw refusal(path, IoErrors.cause(e));
    }
  }

  /** Writes a result, such as a table or a page. */
  public static void write(Path path, Content content) {
    check(path);
    replace(path, content);
  }

  /** Writes a trace. */
  public static void writeTrace(Path path, Content content) {
    checkForTrace(path);
    replace(path, content);
  }

  /** Writes beside the path, then renames. A device or pipe is written directly. */
  private static void replace(Path path, Content content) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        fill(path, content);
        return;
      }
      Path real = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      removeAbandonedParts(real);
      Path part = real.resolveSibling(partPrefix(real) + ProcessHandle.current().pid() + PART);
      part.toFile().deleteOnExit();
      try {
        // Never through a link that someone has left under that name.
        Files.deleteIfExists(part);
        fill(part, content);
        if (Files.exists(real)
            && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
          keepPermissions(real, part);
        }
        Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + path + ": " + IoErrors.cause(e), e);
    } catch (WriteFailure e) {
      throw new UncheckedIOException(
          "cannot write " + path + ": " + e.getMessage(), new IOException(e));
    }
  }

  /** A file that was private stays private. */
  private static void keepPermissions(Path old, Path part) {
    try {
      Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(old));
    } catch (IOException e) {
      // Some disks, such as FAT, give all files the same permissions.
    }
  }

  private static String partPrefix(Path path) {
    return "." + path.getFileName() + ".";
  }

  /** A part's name holds the id of its process. If that has ended, it was killed while writing. */
  private static void removeAbandonedParts(Path path) {
    Pattern names =
        Pattern.compile(Pattern.quote(partPrefix(path)) + "(\\d{1,18})" + Pattern.quote(PART));
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(path.resolveSibling(""))) {
      for (Path sibling : siblings) {
        Matcher name = names.matcher(String.valueOf(sibling.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          Files.deleteIfExists(sibling);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Tidying up must not keep the file from being written.
    }
  }

  private static void fill(Path path, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static BadInputException refusal(Path path, String cause) {
    return new BadInputException("cannot write " + path + ": " + cause);
  }
}
