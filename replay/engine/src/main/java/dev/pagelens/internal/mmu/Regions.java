package dev.pagelens.internal.mmu;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The valid parts of an address space, with their rights. Every process has the same ones. */
public final class Regions {
  /** Nothing is declared, so every page is valid and allows everything. */
  public static final Regions UNDECLARED = new Regions(List.of());

  /** The pages from first to last, and the entry that each starts with. */
  private record Region(String text, long first, long last, long entry) {
    boolean contains(long number) {
      return Long.compareUnsigned(number - first, last - first) <= 0;
    }
  }

  private final List<Region> regions;

  private Regions(List<Region> regions) {
    this.regions = regions;
  }

  /**
   * Reads regions such as {@code 0x1000-0x4fff:rx:file}.
   *
   * @param pageSize 1 where the numbers are pages
   */
  public static Regions parse(List<String> texts, long pageSize) {
    List<Region> regions = new ArrayList<>();
    for (String text : texts) {
      Region region = parse(text, pageSize);
      for (Region other : regions) {
        if (other.contains(region.first) || region.contains(other.first)) {
          throw refusal(text, "it overlaps " + other.text + "; give each page one region");
        }
      }
      regions.add(region);
    }
    return new Regions(regions);
  }

  private static Region parse(String text, long pageSize) {
    String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", -1);
    String[] ends = parts[0].split("-", -1);
    long rights =
        parts.length > 1 ? PageTableEntry.parseRights(parts[1]) : PageTableEntry.ALL_RIGHTS;
    List<String> words = Arrays.stream(parts).skip(2).toList();
    if (ends.length > 2 || rights < 0 || !Set.of("file", "shared").containsAll(words)) {
      throw refusal(
          text,
          "write FIRST-LAST:RIGHTS, then :file if the pages come from one and :shared if all processes share them, as in 0x1000-0x4fff:rx:file");
    }
    long kind =
        (words.contains("file") ? PageTableEntry.FILE : 0)
            | (words.contains("shared") ? PageTableEntry.SHARED : 0);
    long start = Numerals.parse("the region " + text, ends[0], false);
    long end = Numerals.parse("the region " + text, ends[ends.length - 1], false);
    if (Long.compareUnsigned(start, end) > 0) {
      throw refusal(text, "it runs backwards; put the smaller number first");
    }
    if (Long.remainderUnsigned(start, pageSize) != 0
        || Long.remainderUnsigned(end, pageSize) != pageSize - 1) {
      throw refusal(
          text,
          "rights belong to whole pages of "
              + Amounts.bytes(pageSize)
              + "; give a page's first byte and a page's last, such as "
              + Numerals.hex(start - Long.remainderUnsigned(start, pageSize))
              + "-"
              + Numerals.hex(lastByteBefore(end == start ? end + 1 : end, pageSize)));
    }
    return new Region(
        text,
        Long.divideUnsigned(start, pageSize),
        Long.divideUnsigned(end, pageSize),
        PageTableEntry.VALID | rights | kind);
  }

  private static long lastByteBefore(long end, long pageSize) {
    return (Long.divideUnsigned(end - 1, pageSize) + 1) * pageSize - 1;
  }

  private static BadInputException refusal(String text, String causeAndRemedy) {
    return new BadInputException("the region " + text + ": " + causeAndRemedy);
  }

  public boolean declared() {
    return !regions.isEmpty();
  }

  /** Whether some region is the same memory in all processes. */
  public boolean anyShared() {
    return regions.stream()
        .anyMatch(region -> PageTableEntry.has(region.entry, PageTableEntry.SHARED));
  }

  boolean shares(long number) {
    return PageTableEntry.has(firstEntry(number), PageTableEntry.SHARED);
  }

  /** Whether a declared region lets this operation, the code of an {@link Op}, use the page. */
  boolean allows(long number, int op) {
    return PageTableEntry.has(firstEntry(number), AddressSpaces.rightFor(op));
  }

  /** Whether any page from the first to the last is valid. */
  boolean anyValid(long first, long last) {
    Region asked = new Region("", first, last, 0);
    return !declared()
        || regions.stream()
            .anyMatch(region -> region.contains(first) || asked.contains(region.first));
  }

  /**
   * The entry that a page of a declared region starts with, or {@link PageTableEntry#NONE} outside
   * them.
   */
  long firstEntry(long number) {
    for (Region region : regions) {
      if (region.contains(number)) {
        return region.entry;
      }
    }
    return PageTableEntry.NONE;
  }
}
