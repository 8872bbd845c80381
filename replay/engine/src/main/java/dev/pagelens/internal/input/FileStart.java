package dev.pagelens.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** A file up to the length that it once had, so that all passes agree although it still grows. */
final class FileStart extends InputStream {
  private final InputStream file;
  private long left;

  FileStart(InputStream file, long length) {
    this.file = file;
    this.left = length;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (left == 0) {
      return length == 0 ? 0 : -1;
    }
    int count = file.read(into, offset, (int) Math.min(length, left));
    if (count < 0) {
      throw new IOException("it became shorter while it was read; try again when it is finished");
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
