package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.zstd.ZstdStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The compressions that are read, known by their first bytes. */
enum Compression {
  NONE,
  GZIP,
  ZSTD;

  static Compression of(byte[] start) {
    if (start.length >= 2 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
      return GZIP;
    }
    return ZstdStream.recognises(start) ? ZSTD : NONE;
  }

  InputStream open(InputStream in) throws IOException {
    return switch (this) {
      case NONE -> in;
      case GZIP -> new GZIPInputStream(in, 1 << 16);
      case ZSTD -> new ZstdStream(in);
    };
  }

  /** A refusal for an error in reading the input of this name. */
  BadInputException unreadable(String name, IOException error) {
    if (this == NONE || !(error instanceof EOFException || error instanceof ZipException)) {
      return ByteOrigin.unreadable(name, error);
    }
    String cause =
        error instanceof EOFException ? "ends early" : "is damaged (" + error.getMessage() + ")";
    return new BadInputException(
        name
            + ": its "
            + name().toLowerCase(Locale.ROOT)
            + " data "
            + cause
            + "; copy the file again",
        error);
  }
}
