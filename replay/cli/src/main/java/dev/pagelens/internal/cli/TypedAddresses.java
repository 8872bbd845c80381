package dev.pagelens.internal.cli;

import static dev.pagelens.internal.cli.Usage.require;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.calculator.SegmentAddress;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.view.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the addresses on the command line of {@code translate}. */
final class TypedAddresses {
  /** As in 1:49, or in a book's (1, 49). The right to use may follow. */
  private static final Pattern PAIR =
      Pattern.compile("(\\w+):([\\da-f]\\w*)(?::(.*))?", Pattern.CASE_INSENSITIVE);

  /** A virtual address, and the right that its access needs. */
  record Plain(long address, long right) {}

  private final List<String> arguments;
  private final boolean hex;
  private final Terminal terminal;

  TypedAddresses(List<String> arguments, boolean hex, Terminal terminal) {
    this.arguments = arguments;
    this.hex = hex;
    this.terminal = terminal;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("[\\s;]+|,(?!\\d{3}\\b)\\s*", 0));
  }

  private List<String> words() {
    return arguments.stream().flatMap(argument -> words(argument).stream()).toList();
  }

  /** Whether any is written as SEGMENT:OFFSET. */
  boolean nameSegments() {
    return words().stream().anyMatch(word -> PAIR.matcher(word).matches());
  }

  List<Plain> plain() {
    return words().stream().map(this::plain).toList();
  }

  /** Pairs; or, with a split, also plain numbers whose top bits choose the segment. */
  List<SegmentAddress> segmented(@Nullable AddressSplit split) {
    String text =
        String.join(" ", arguments).replaceAll("[(<\\[] *(\\w+) *, *(\\w+) *[)>\\]]", "$1:$2");
    List<SegmentAddress> addresses = new ArrayList<>();
    // Without a split no plain number is an address, so 0,430 can only be a pair.
    for (String word :
        words(split == null ? text.replaceAll("(?<![\\w:])(\\w+), *(\\w+)", "$1:$2") : text)) {
      Matcher pair = PAIR.matcher(word);
      if (pair.matches()) {
        long offset = number(pair.group(2));
        require(
            split == null || Numerals.width(offset) <= split.offsetBits(),
            "the offset of "
                + word
                + " has more bits than --segment-split gives it; check them both");
        addresses.add(
            new SegmentAddress(
                pair.group(1),
                offset,
                right(word, pair.group(3)),
                split == null ? 0 : split.offsetBits()));
      } else if (split != null) {
        Plain plain = plain(word);
        addresses.add(SegmentAddress.of(plain.address(), plain.right(), split));
      } else {
        throw new BadInputException(
            "'"
                + word
                + "' names no segment; write SEGMENT:OFFSET, as in 1:49, or add --segment-split 2+12 if its top bits choose one");
      }
    }
    return addresses;
  }

  private Plain plain(String text) {
    String[] parts = text.split(":", 2);
    long right = right(text, parts.length == 1 ? null : parts[1]);
    require(
        !text.contains(","),
        "'"
            + text
            + "' could be one address or several; leave out the commas, and put spaces between addresses");
    return new Plain(number(parts[0]), right);
  }

  private static long right(String address, @Nullable String letter) {
    long right =
        letter == null
            ? PageTableEntry.READ
            : PageTableEntry.parseRights(letter.toLowerCase(Locale.ROOT));
    require(
        Long.bitCount(right) == 1, "the address '" + address + "' may end only in :r, :w or :x");
    return right;
  }

  private long number(String text) {
    require(
        hex || !text.matches("(?i)[0-9a-f]*[a-f][0-9a-f]*") || text.matches("(?i)0b[01]+"),
        "the address '"
            + text
            + "' looks hexadecimal; write 0x"
            + text
            + ", or add --hex if the table is hexadecimal too");
    if (text.matches("0[01]{3,}|[01]{8,}") && text.contains("1")) {
      terminal.message(
          "reading "
              + text
              + " as "
              + (hex ? "hexadecimal" : "decimal")
              + "; if it is binary, write 0b"
              + text
              + (hex ? " and leave out --hex" : ""));
    }
    return Numerals.parse("ADDRESS", text, hex);
  }
}
