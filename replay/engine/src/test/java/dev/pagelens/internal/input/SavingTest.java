package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.BadInputException;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No ordinary way of saving a file changes what it says. */
class SavingTest {
  private static final Map<String, UnaryOperator<String>> EDITS = new LinkedHashMap<>();
  private static final Map<String, Function<String, byte[]>> STORES = new LinkedHashMap<>();

  static {
    EDITS.put("as it is", text -> text);
    EDITS.put("CRLF", text -> text.replace("\n", "\r\n"));
    EDITS.put("CR", text -> text.replace("\n", "\r"));
    EDITS.put("no final newline", String::stripTrailing);
    EDITS.put("upper case", text -> text.toUpperCase(Locale.ROOT));
    EDITS.put("lower case", text -> text.toLowerCase(Locale.ROOT));
    EDITS.put("blank lines", text -> "\n" + text.replace("\n", "\n \n\n"));
    EDITS.put("padded", text -> "  " + text.replace("\n", " \n  "));
    EDITS.put("no-break spaces", text -> text.replace("\n", "\u00A0\n"));
    EDITS.put("comments", text -> "# 3 frames, café\n" + text.replace("\n", "\n// 1 R\n"));
    EDITS.put("title", text -> "Trace for lab 3, café\n\n" + text);
    EDITS.put("title and rule", text -> "Memory trace\n------------\n" + text);
    EDITS.put("empty rows", text -> text + ",,\n;;\n");
    EDITS.put("end-of-file mark", text -> text + "\u001A");
    EDITS.put("code fence", text -> "```\n" + text + "```\n");
    STORES.put("UTF-8", text -> text.getBytes(UTF_8));
    STORES.put("UTF-8 with a mark", text -> ("\uFEFF" + text).getBytes(UTF_8));
    STORES.put("UTF-16LE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
    STORES.put("UTF-16BE", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE));
    STORES.put("UTF-16LE unmarked", text -> text.getBytes(StandardCharsets.UTF_16LE));
    STORES.put("UTF-32", text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")));
    STORES.put("Latin-1", text -> text.getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @MethodSource("dev.pagelens.internal.input.Samples#all")
  void everyEditInEveryEncodingReadsAlike(Samples sample) {
    EDITS.forEach(
        (edit, editor) ->
            STORES.forEach(
                (store, encoder) ->
                    assertThat(wordsOrRefusal(encoder.apply(editor.apply(sample.text()))))
                        .as(edit + ", " + store)
                        .isEqualToIgnoringCase(sample.words())));
  }

  private static String wordsOrRefusal(byte[] bytes) {
    try {
      return Read.file(bytes, "").words();
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.pagelens.internal.input.Samples#all")
  void compressionChangesNothingAndACutIsRefused(Samples sample) throws IOException {
    byte[] text = STORES.get("UTF-16LE").apply(sample.text());
    for (boolean gzip : new boolean[] {true, false}) {
      var packed = new ByteArrayOutputStream();
      try (OutputStream out = gzip ? new GZIPOutputStream(packed) : new ZstdOutputStream(packed)) {
        out.write(text);
      }
      Read read = Read.file(packed.toByteArray(), "");
      assertThat(read.words()).isEqualTo(sample.words());
      assertThat(read.format()).endsWith(gzip ? "(gzip, UTF-16LE)" : "(zstd, UTF-16LE)");
      assertThat(wordsOrRefusal(Arrays.copyOf(packed.toByteArray(), packed.size() - 5)))
          .contains("ends early");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void joinedArchivesReadAsOneAndACutAnywhereInTheSecondIsRefused(boolean gzip) throws IOException {
    var packed = new ByteArrayOutputStream();
    for (int i = 0; i < 2; i++) {
      try (OutputStream out = gzip ? new GZIPOutputStream(packed) : new ZstdOutputStream(packed)) {
        out.write("7\n0\n".getBytes(UTF_8));
      }
    }
    assertThat(wordsOrRefusal(packed.toByteArray())).isEqualTo("7 0 7 0");
    for (int length = packed.size() / 2 + 1; length < packed.size(); length++) {
      assertThat(wordsOrRefusal(Arrays.copyOf(packed.toByteArray(), length)))
          .as("%d bytes", length)
          .contains("ends early");
    }
  }
}
