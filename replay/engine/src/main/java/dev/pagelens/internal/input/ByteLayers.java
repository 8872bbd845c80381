package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The layers between a file's bytes and a format's: compression, then the encoding of text.
 *
 * @param encoding null for a binary format
 * @param frames a number at the start of the text that no format should see
 */
record ByteLayers(
    Compression compression, @Nullable Encoding encoding, @Nullable FirstNumber frames) {
  InputStream unpack(FileStart in) throws IOException {
    InputStream plain = compression.open(in);
    InputStream text = encoding == null ? plain : encoding.toUtf8(plain);
    return frames == null ? text : frames.hide(text);
  }

  /** For example " (gzip, UTF-16)"; empty for a plain file. */
  String inWords() {
    List<String> layers = new ArrayList<>();
    if (compression != Compression.NONE) {
      layers.add(compression.name().toLowerCase(Locale.ROOT));
    }
    if (encoding != null && !encoding.charset().equals(UTF_8)) {
      layers.add(encoding.charset().name());
    }
    return layers.isEmpty() ? "" : " (" + String.join(", ", layers) + ")";
  }
}
