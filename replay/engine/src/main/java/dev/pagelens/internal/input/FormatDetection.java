package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TraceFormat;
import dev.pagelens.internal.input.format.list.PageList;
import dev.pagelens.internal.input.format.rows.TableFormat;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** What a file turns out to be, from its content alone. */
record FormatDetection(ByteLayers packing, TraceFormat format, InputReading reading) {
  /** The bytes of text from which a format is chosen. */
  private static final int SAMPLE = 1 << 16;

  /** A .plt's facts must fit. */
  private static final int BINARY_SAMPLE = 1 << 18;

  /** By their first bytes: files that people bring by mistake, and what to do. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "504b0304", "a zip archive or an Office document; unpack it, or save it as CSV or text",
          "d0cf11e0", "an Office document; save it as CSV or text",
          "25504446", "a PDF; copy the string from it into a text file",
          "7b5c7274", "rich text; save it as plain text",
          "fd377a58", "compressed with xz; unpack it, or pipe it from xzcat into -",
          "425a6839", "compressed with bzip2; unpack it, or pipe it from bzcat into -",
          "cafebabe", "a Java class; trace it with pagelens run");

  static FormatDetection of(ByteOrigin source, ReadOptions options) {
    Compression compression = Compression.NONE;
    try {
      compression = Compression.of(start(source, new ByteLayers(compression, null, null), 4));
      FormatDetection found = detect(source, compression, options);
      if (!options.columns().isEmpty() && !(found.format instanceof TableFormat)) {
        throw Advice.of(source.name() + ": it is not read as a table", Remedy.leaveOut("columns"))
            .refusal();
      }
      if (options.framesFirst() && found.packing.frames() == null) {
        throw Advice.of(
                source.name() + ": it states no number of frames", Remedy.leaveOut("frames"))
            .refusal();
      }
      return found;
    } catch (IOException e) {
      throw compression.unreadable(source.name(), e);
    }
  }

  /** A typed string is a list, unless the user says that it is something else. */
  private static List<TraceFormat> candidates(ByteOrigin source, ReadOptions options) {
    if (options.format() != null) {
      return List.of(Formats.named(options.format()));
    }
    return source.typed() && options.columns().isEmpty() ? List.of(PageList.PAGES) : Formats.all();
  }

  private static FormatDetection detect(
      ByteOrigin source, Compression compression, ReadOptions options) throws IOException {
    ByteLayers packing = new ByteLayers(compression, null, null);
    byte[] bytes = start(source, packing, BINARY_SAMPLE);
    if (bytes.length == 0) {
      throw new BadInputException(source.name() + ": it is empty; give a trace with references");
    }
    InputSample sample = sample(source, bytes, bytes.length < BINARY_SAMPLE, options);
    for (TraceFormat format : candidates(source, options)) {
      if (!format.binary() && packing.encoding() == null) {
        packing = new ByteLayers(compression, Encoding.of(bytes), null);
        sample = textSample(source, packing, options);
        if (options.framesFirst()) {
          packing = new ByteLayers(compression, packing.encoding(), FirstNumber.in(sample));
          sample = textSample(source, packing, options);
        }
      }
      InputReading reading = format.recognise(sample);
      if (reading != null) {
        return new FormatDetection(packing, format, reading);
      }
    }
    throw new IllegalStateException("no format gave a reading of " + source.name());
  }

  private static InputSample textSample(ByteOrigin source, ByteLayers packing, ReadOptions options)
      throws IOException {
    byte[] bytes = start(source, packing, source.typed() ? Integer.MAX_VALUE : SAMPLE);
    refuseIfBinary(source.name(), bytes);
    if (bytes.length < SAMPLE || source.typed()) {
      return sample(source, bytes, true, options);
    }
    int end = TextBuffer.afterLast(bytes, SAMPLE, "\n\r");
    end = end > SAMPLE / 2 ? end : TextBuffer.afterLast(bytes, SAMPLE, "\n\r \t,;");
    return sample(source, end > 0 ? Arrays.copyOf(bytes, end) : bytes, false, options);
  }

  private static InputSample sample(
      ByteOrigin source, byte[] bytes, boolean whole, ReadOptions options) {
    return new InputSample(
        source.name(),
        bytes,
        whole,
        source.typed(),
        options.format() != null,
        options.addresses(),
        options.digits(),
        options.columns());
  }

  private static byte[] start(ByteOrigin source, ByteLayers packing, int length)
      throws IOException {
    try (FileStart in = source.open();
        InputStream unpacked = packing.unpack(in)) {
      return unpacked.readNBytes(length);
    }
  }

  /** Refuses the start of a stream that no format can read, before the rest is copied. */
  static void refuseIfForeign(String name, byte[] start) throws IOException {
    InputSample sample = new InputSample(name, start, false, false, false, false, false, "");
    for (TraceFormat format : Formats.all()) {
      if (format.binary() && format.recognise(sample) != null) {
        return;
      }
    }
    if (Compression.of(start) == Compression.NONE) {
      InputStream text = Encoding.of(start).toUtf8(new ByteArrayInputStream(start));
      refuseIfBinary(name, text.readNBytes(SAMPLE));
    }
  }

  private static void refuseIfBinary(String name, byte[] text) {
    String known = FOREIGN.get(HexFormat.of().formatHex(text, 0, Math.min(4, text.length)));
    if (known != null) {
      throw new BadInputException(name + ": it is " + known);
    }
    int line = 1;
    for (int i = 0; i < text.length; i++) {
      byte c = text[i];
      line += c == '\n' ? 1 : 0;
      if (c >= 0 && c < ' ' && "\t\n\r\f\u001A\u001B".indexOf(c) < 0) {
        String place =
            "byte " + i + ", in line " + line + ", is 0x" + HexFormat.of().toHexDigits(c);
        throw new BadInputException(
            name
                + ": it is a binary file ("
                + place
                + ") but neither .plt nor oracleGeneral; give a text trace, or unpack it first");
      }
    }
  }
}
