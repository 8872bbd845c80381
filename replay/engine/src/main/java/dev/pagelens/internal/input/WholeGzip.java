package dev.pagelens.internal.input;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * Gzip data that must end where a member does. The JDK takes a cut or damaged header after the
 * first member for the end of the file.
 */
final class WholeGzip extends GZIPInputStream {
  private final LastBytes file;

  WholeGzip(InputStream in) throws IOException {
    this(new LastBytes(in));
  }

  private WholeGzip(LastBytes file) throws IOException {
    super(file, 1 << 16);
    this.file = file;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      while (file.read(buf, 0, buf.length) >= 0) {
        // Only the last bytes matter.
      }
      // A member ends with its length. Tapes and some tools pad the file with zeros.
      if ((int) (file.last >>> Integer.SIZE) != (int) inf.getBytesWritten() && file.last != 0) {
        throw new EOFException();
      }
    }
    return count;
  }

  /** Keeps the last eight bytes that passed, as a little-endian number. */
  private static final class LastBytes extends FilterInputStream {
    long last;

    LastBytes(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      for (int i = Math.max(0, count - Long.BYTES); i < count; i++) {
        last = last >>> Byte.SIZE | (long) into[offset + i] << (Long.SIZE - Byte.SIZE);
      }
      return count;
    }
  }
}
