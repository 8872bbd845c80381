package dev.pagelens.internal.input.format;

import dev.pagelens.BadInputException;
import java.io.ByteArrayInputStream;

/**
 * The start of an input, from which its format is chosen, and what the user said about it.
 *
 * @param source how messages refer to the input
 * @param bytes decompressed; text is in UTF-8, and ends between two words
 * @param whole whether this is all of the input
 * @param forced whether {@code --format} names the format
 * @param addresses bare numbers are byte addresses
 * @param digits each digit is one page
 */
@SuppressWarnings("ArrayRecordComponent")
public record InputSample(
    String source, byte[] bytes, boolean whole, boolean forced, boolean addresses, boolean digits) {

  /** Whether it was typed as an option's value, and so has the option as its source. */
  public boolean typed() {
    return isOption(source);
  }

  static boolean isOption(String source) {
    return source.startsWith("--");
  }

  /** The sample as text, from its start. */
  public TextBuffer text() {
    return new TextBuffer(source, new ByteArrayInputStream(bytes));
  }

  /** A refusal of the input as a whole. */
  public BadInputException refusal(String causeAndRemedy) {
    return new BadInputException(source + ": " + causeAndRemedy);
  }
}
