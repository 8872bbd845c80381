package dev.pagelens.internal.input.format;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/**
 * The start of an input, from which its format is chosen, and what the user said about it.
 *
 * @param source how messages refer to the input
 * @param bytes decompressed; text is in UTF-8, and ends between two words
 * @param whole whether this is all of the input
 * @param typed whether it is a string that the user typed, and not a file
 * @param forced whether the user named the format
 * @param addresses bare numbers are byte addresses
 * @param digits each digit is one page
 * @param columns which column of a table holds what; may be empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record InputSample(
    String source,
    byte[] bytes,
    boolean whole,
    boolean typed,
    boolean forced,
    boolean addresses,
    boolean digits,
    String columns) {

  /** Other bytes of the same input. */
  public InputSample with(byte[] otherBytes, boolean areWhole) {
    return new InputSample(source, otherBytes, areWhole, typed, forced, addresses, digits, columns);
  }

  /** The sample as text, from its start. */
  public TextBuffer text() {
    return text(new ByteArrayInputStream(bytes));
  }

  /** A pass over the input as text. */
  public TextBuffer text(InputStream in) {
    TextBuffer text = new TextBuffer(source, in);
    if (typed) {
      text.markTyped();
    }
    return text;
  }

  /** A refusal of the input as a whole. */
  public BadInputException refusal(String causeAndRemedy, Remedy... remedies) {
    return Advice.of(source + ": " + causeAndRemedy, remedies).refusal();
  }
}
