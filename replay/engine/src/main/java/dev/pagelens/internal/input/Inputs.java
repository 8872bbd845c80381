package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.TraceFormat;
import dev.pagelens.internal.input.format.binary.PltInputFormat;
import dev.pagelens.internal.input.format.list.PageList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;

/** Opens whatever the user brings. */
public final class Inputs {
  private static final String PIPE = "standard input";

  private Inputs() {}

  /** A reference string as typed on the command line. */
  public static Input typed(String text, ReadOptions options) {
    return typed("--refs", text, options, Remarks.NONE);
  }

  /** The value of an option such as --refs; any choice that was not plain is remarked on. */
  public static Input typed(String option, String text, ReadOptions options, Remarks remarks) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteOrigin source = ByteOrigin.of(option, bytes);
    if (options.format() != null && !(Formats.named(options.format()) instanceof PageList)) {
      return detected(source, options, Progress.NONE, remarks);
    }
    boolean forced = options.format() != null;
    TraceFormat format =
        options.format() == null ? PageList.PAGES : Formats.named(options.format());
    try {
      InputSample sample =
          new InputSample(source.name, bytes, true, forced, options.addresses(), options.digits());
      InputReading reading = Objects.requireNonNull(format.recognise(sample));
      Input input = new SourceInput(source, reading, null, false, Progress.NONE, remarks);
      if (!reading.remarks().isEmpty()) {
        announce(input, reading, remarks);
      }
      return selected(input, options, remarks);
    } catch (IOException e) {
      throw ByteOrigin.unreadable(source.name, e);
    }
  }

  /** A stream that can be read only once, such as standard input. It is copied now. */
  public static Input piped(InputStream in, ReadOptions options, Progress progress) {
    return piped(in, options, progress, Remarks.NONE);
  }

  /** A stream that can be read only once; its format is remarked on. */
  public static Input piped(
      InputStream in, ReadOptions options, Progress progress, Remarks remarks) {
    try {
      return detected(ByteOrigin.copyOf(PIPE, in), options, progress, remarks);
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
      return detected(ByteOrigin.of(path), options, progress, remarks);
    } catch (IOException e) {
      throw ByteOrigin.unreadable(path.toString(), e);
    }
  }

  private static Input detected(
      ByteOrigin source, ReadOptions options, Progress progress, Remarks remarks) {
    FormatDetection found = null;
    try {
      found = FormatDetection.of(source, options);
    } finally {
      if (found == null) {
        source.discard();
      }
    }
    boolean own = found.format() instanceof PltInputFormat;
    Input input = new SourceInput(source, found.reading(), found.packing(), own, progress, remarks);
    if (!own) {
      announce(input, found.reading(), remarks);
    }
    if (options.digits() && !(found.format() instanceof PageList)) {
      remarks.add("--digits has no effect: " + source.name + " is not a list of pages");
    }
    return selected(input, options, remarks);
  }

  private static void announce(Input input, InputReading reading, Remarks remarks) {
    StringBuilder line = new StringBuilder("reading " + input.name() + " as " + input.format());
    for (String clause : reading.remarks()) {
      line.append("; ").append(clause);
    }
    remarks.add(line.toString());
  }

  private static Input selected(Input input, ReadOptions options, Remarks remarks) {
    if (options.addresses() && input.holdsPages()) {
      remarks.add("--addresses has no effect: " + input.name() + " says that it holds pages");
    }
    boolean all = !options.dataOnly() && options.phase() == null && options.thread() == null;
    return all ? input : SelectedAccesses.of(input, options, remarks);
  }
}
