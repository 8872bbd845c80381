package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.NumberParser;
import java.util.HashSet;
import java.util.Set;

/** How a sample spells its addresses: the evidence for their base. */
final class Spellings {
  /** So many different hexadecimal numbers would show a letter. */
  private static final int MANY = 200;

  private final Set<String> distinct = new HashSet<>();
  private String example = "";
  private int narrowest = Integer.MAX_VALUE;
  private boolean marked;
  private boolean lettered;
  private boolean padded;

  void add(String address) {
    distinct.add(address);
    narrowest = Math.min(narrowest, address.length());
    example = address.length() > example.length() ? address : example;
    if (NumberParser.markedHex(address)) {
      marked = true;
    } else if (!address.isEmpty()) {
      lettered |= !NumberParser.bare(address, 10);
      padded |= address.length() >= 6 && address.charAt(0) == '0';
    }
  }

  /** The longest address. */
  String example() {
    return example;
  }

  /** Whether they are single letters, and so more likely names than numbers. */
  boolean letters() {
    return lettered && example.length() == 1;
  }

  /** Whether some have 0x or h. */
  boolean hasMarks() {
    return marked;
  }

  /** Whether those without a mark are hexadecimal: they have letters, or are padded with zeros. */
  boolean bareHex() {
    return lettered || (padded && distinct.size() < MANY);
  }

  /** Whether anything says hexadecimal, if only that all are as wide as {@code %08x} makes them. */
  boolean hex() {
    boolean even = narrowest == example.length() && (narrowest == 8 || narrowest == 16);
    return marked || bareHex() || (even && distinct.size() < MANY);
  }

  /** Whether they could as well be the sizes of machine words. */
  boolean likeSizes() {
    return Set.of("1", "2", "4", "8", "16").containsAll(distinct);
  }

  /** Whether they are small enough to be the page numbers of an exercise. */
  boolean small() {
    return example.length() <= 3;
  }
}
