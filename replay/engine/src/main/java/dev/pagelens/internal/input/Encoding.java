package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * How a text file stores its characters. Legacy code pages pass as UTF-8: they agree with it on all
 * that a trace needs, and may differ in titles and comments.
 *
 * @param mark the length of its byte-order mark
 */
public record Encoding(Charset charset, int mark) {
  private static final int BYTES_SURVEYED = 512;

  /** The encoding of the text that starts with these bytes. */
  public static Encoding of(byte[] start) {
    String head = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return new Encoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return new Encoding(
          head.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
    }
    if (head.startsWith("efbbbf")) {
      return new Encoding(UTF_8, 3);
    }
    // Without a mark, UTF-16 shows as a zero in every other byte.
    int pairs = Math.min(start.length, BYTES_SURVEYED) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > pairs * 3 / 4) {
      return new Encoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }
    return new Encoding(UTF_8, 0);
  }

  /** The text in UTF-8, without its byte-order mark. */
  public InputStream toUtf8(InputStream in) throws IOException {
    in.readNBytes(mark);
    return charset.equals(UTF_8) ? in : new Recoded(new InputStreamReader(in, charset));
  }

  private static final class Recoded extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 14];
    private InputStream ready = InputStream.nullInputStream();

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return length == 0 ? 0 : fill() ? ready.read(into, offset, length) : -1;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }

    /** The reader never splits a surrogate pair when it has room for both halves. */
    private boolean fill() throws IOException {
      if (ready.available() > 0) {
        return true;
      }
      int count = reader.read(characters);
      if (count > 0) {
        ready = new ByteArrayInputStream(new String(characters, 0, count).getBytes(UTF_8));
      }
      return count > 0;
    }
  }
}
