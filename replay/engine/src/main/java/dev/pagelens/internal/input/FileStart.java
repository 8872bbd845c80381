package dev.pagelens.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** A file up to the length that it once had, so that all passes agree although it still grows. */
final class FileStart extends InputStream {
  private final InputStream file;

  /** The bytes that are still to come. */
  long left;

  /** The last eight bytes that were read, as a little-endian number. */
  long last;

  FileStart(InputStream file, long length) {
    this.file = file;
    this.left = length;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  /** The last byte comes alone, or zstd-jni misses a cut in a frame that follows another. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (left == 0) {
      return length == 0 ? 0 : -1;
    }
    int count = file.read(into, offset, (int) Math.min(length, Math.max(1, left - 1)));
    if (count < 0) {
      throw new IOException("it became shorter while it was read; try again when it is finished");
    }
    for (int i = Math.max(0, count - Long.BYTES); i < count; i++) {
      last = last >>> Byte.SIZE | (long) into[offset + i] << (Long.SIZE - Byte.SIZE);
    }
    left -= count;
    return count;
  }

  @Override
  public int available() {
    return (int) Math.min(left, Integer.MAX_VALUE);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
