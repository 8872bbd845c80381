package dev.pagelens.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;

/** Gzip that must end where a member does. The JDK takes a later header that is cut for the end. */
final class WholeGzip extends GZIPInputStream {
  private final FileStart file;

  WholeGzip(FileStart file) throws IOException {
    super(file, 1 << 16);
    this.file = file;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0) {
      file.transferTo(OutputStream.nullOutputStream());
      // A member ends with its length. Some tools pad the file with zeros.
      if ((int) (file.last >>> Integer.SIZE) != (int) inf.getBytesWritten() && file.last != 0) {
        throw new EOFException();
      }
    }
    return count;
  }
}
