package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The number of frames at the start of a text, as the programs of many courses expect it.
 *
 * @param before the text up to the number's end, with spaces in place of the number
 */
record FirstNumber(int value, String before) {
  static FirstNumber in(InputSample sample) {
    TextBuffer text = sample.text();
    text.cutLongLines();
    Pattern number = Pattern.compile("(?<!\\w)\\d+(\\w*)");
    // As Latin-1, each byte is one character.
    String all = new String(sample.bytes(), ISO_8859_1);
    for (; text.hasMore(); text.skipLine()) {
      Matcher found = number.matcher(all).region(text.at, Math.min(text.lineEnd(), all.length()));
      if (!text.atFiller() && found.find()) {
        if (!found.group().matches("0*[1-9]\\d{0,8}")) {
          break;
        }
        String before = all.substring(0, found.start()) + " ".repeat(found.group().length());
        return new FirstNumber(Integer.parseInt(found.group()), before);
      }
    }
    throw Advice.of(
            sample.source() + ": it does not start with a number of frames",
            Remedy.leaveOut("frames"))
        .refusal();
  }

  /** The text without the number. */
  InputStream hide(InputStream text) throws IOException {
    text.readNBytes(before.length());
    return new SequenceInputStream(new ByteArrayInputStream(before.getBytes(ISO_8859_1)), text);
  }
}
