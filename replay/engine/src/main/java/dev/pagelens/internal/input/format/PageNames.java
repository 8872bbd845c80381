package dev.pagelens.internal.input.format;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.NumberParser;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * How the user spells pages. Named pages are numbered from 0 in order of first use, which is the
 * same in every pass. Numbered pages keep the spelling that they first had, such as 007 or 0x1F.
 */
public final class PageNames {
  /** The longest name, in characters. */
  public static final int LONGEST = 200;

  private final boolean named;
  private final boolean matchCase;
  private final int radix;
  private final Map<String, Long> numbers = new HashMap<>();
  private final Map<Long, String> spellings = new HashMap<>();

  private PageNames(boolean named, boolean matchCase, int radix) {
    this.named = named;
    this.matchCase = matchCase;
    this.radix = radix;
  }

  /** For pages that are numbers, written in this base unless they say otherwise. */
  public static PageNames numbered(int radix) {
    return new PageNames(false, false, radix);
  }

  /** For pages that have names. */
  public static PageNames named(boolean matchCase) {
    return new PageNames(true, matchCase, 10);
  }

  /** Whether pages have names, so that their numbers mean nothing to the user. */
  public boolean named() {
    return named;
  }

  /** The page's spelling. */
  public synchronized String name(long page) {
    String spelling = spellings.get(page);
    return spelling != null ? spelling : Long.toUnsignedString(page, radix);
  }

  /** Remembers how a numbered page is spelled, unless it has a spelling. */
  public synchronized void spell(long page, String spelling) {
    spellings.putIfAbsent(page, spelling);
  }

  /** The page that has this spelling; a new name gets the next number. */
  public synchronized long number(String spelling) {
    if (!named) {
      Long number = NumberParser.parse(spelling, radix);
      if (number == null) {
        throw new BadInputException(
            "'" + spelling + "' is not a page number, and this input's pages are numbers");
      }
      spell(number, spelling);
      return number;
    }
    String key = matchCase ? spelling : spelling.toLowerCase(Locale.ROOT);
    Long number = numbers.get(key);
    if (number == null) {
      number = (long) numbers.size();
      numbers.put(key, number);
      spellings.put(number, spelling);
    }
    return number;
  }
}
