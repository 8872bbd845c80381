package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.zip.ZipException;

/** The compressions that are read, known by their first bytes. */
enum Compression {
  NONE,
  GZIP,
  ZSTD;

  // RFC 8878. A file may start with a frame to skip, which has 16 magic numbers.
  private static final int ZSTD_FRAME = 0xFD2FB528;
  private static final int ZSTD_SKIPPABLE_FRAME = 0x184D2A50;

  static Compression of(byte[] start) {
    if (start.length >= 2 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
      return GZIP;
    }
    int magic =
        start.length < 4 ? 0 : ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt();
    return magic == ZSTD_FRAME || (magic & ~0xF) == ZSTD_SKIPPABLE_FRAME ? ZSTD : NONE;
  }

  InputStream open(FileStart in) throws IOException {
    return switch (this) {
      case NONE -> in;
      case GZIP -> new WholeGzip(in);
      case ZSTD -> ZstdLibrary.open(in);
    };
  }

  /** A refusal for an error in reading the input of this name. */
  BadInputException unreadable(String name, IOException error) {
    String said = String.valueOf(error.getMessage());
    boolean zstd = error.getClass().getSimpleName().equals("ZstdIOException");
    if (this == NONE || !(zstd || error instanceof EOFException || error instanceof ZipException)) {
      return ByteOrigin.unreadable(name, error);
    }
    String causeAndRemedy;
    if (error instanceof EOFException || said.contains("Truncated")) {
      causeAndRemedy = "ends early; copy the file again";
    } else if (said.contains("memory") || said.contains("Dictionary")) {
      causeAndRemedy = "needs a dictionary or a window over 128 MB; unpack it with zstd first";
    } else {
      causeAndRemedy = "is damaged (" + said + "); copy the file again";
    }
    return new BadInputException(
        name + ": its " + name().toLowerCase(Locale.ROOT) + " data " + causeAndRemedy, error);
  }
}
