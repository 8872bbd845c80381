package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.calculator.WalkedEntry.State;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table given entry by entry: as frames in order from page 0, or as {@code page:frame} with
 * optional rights. In text of several lines, each line is one entry, under an optional title and
 * {@link TableHeading}.
 */
public final class ListedTable implements GivenTable {
  private static final Set<String> ABSENT = Set.of("-", "--", "x", "\u2013", "\u2014");
  static final Set<String> INVALID = Set.of("i", "invalid");

  /** Starts a comment, unless it is part of a heading (Page #) or a spreadsheet's error (#REF!). */
  private static final Pattern COMMENT =
      Pattern.compile("(?<!(?i:page|frame|entry) ?)#(?![A-Z][A-Z/0]*[!?]|N/A)");

  /** Begins a title or a heading: a word that is neither a hexadecimal number nor an entry's. */
  private static final Pattern WORDS =
      Pattern.compile("[^\\w#]*(?!invalid\\b|[a-f][0-9a-f]*\\b|[ix]\\b)\\p{L}");

  /** What may stand between a heading and its rows. */
  private static final Pattern RULE = Pattern.compile("[-:+ ]*---[-:+ ]*");

  private static final int LONGEST_HEADING = 200;

  private static final String FORMS =
      "write FRAME, PAGE:FRAME or PAGE:FRAME:RIGHTS, with - for a page that is not in memory";

  private final TableSpec spec;
  private final boolean hex;
  private final int validBit;
  private final NavigableMap<Long, WalkedEntry> entries = new TreeMap<>(Long::compareUnsigned);
  private boolean numbered;

  /**
   * Reads the table.
   *
   * @param name the file or option, for refusals
   * @param validBit negative unless entries are given as their bits
   */
  public ListedTable(String name, String text, TableSpec spec, boolean hex, int validBit) {
    this.spec = spec;
    this.hex = hex;
    this.validBit = validBit;
    List<String> lines = text.lines().map(ListedTable::tidy).toList();
    List<Integer> filled =
        IntStream.range(0, lines.size()).filter(at -> !lines.get(at).isEmpty()).boxed().toList();
    if (filled.size() == 1) {
      String line = lines.get(filled.get(0));
      for (String entry : line.replaceAll(" ?: ?", ":").split(" ?[,;] ?| ", -1)) {
        add(name, entry, entry.split(":", -1));
      }
    } else {
      readRows(name, lines, filled);
    }
    if (entries.isEmpty()) {
      throw new BadInputException(name + ": the table has no entries; " + FORMS);
    }
  }

  /** Without its comment, quotes, brackets and spare separators, and with arrows as colons. */
  private static String tidy(String line) {
    Matcher comment = COMMENT.matcher(line);
    String spaced =
        (comment.find() ? line.substring(0, comment.start()) : line)
            .replaceAll("[\\h\"\\[\\]|]+", " ");
    int end = spaced.length();
    while (end > 0 && " ,;".indexOf(spaced.charAt(end - 1)) >= 0) {
      end--;
    }
    return spaced.substring(0, end).strip().toLowerCase(Locale.ROOT).replaceAll("->|=|\u2192", ":");
  }

  private void readRows(String name, List<String> lines, List<Integer> filled) {
    TableHeading heading = TableHeading.USUAL;
    int first = 0;
    // Of the lines above the rows, the last in words is the heading, and any others are a title.
    int headingAt = -1;
    for (; first < filled.size(); first++) {
      String line = lines.get(filled.get(first));
      if (WORDS.matcher(line).lookingAt()) {
        headingAt = line.matches("sep:?") ? headingAt : filled.get(first);
      } else if (headingAt < 0
          || line.length() > LONGEST_HEADING
          || !RULE.matcher(line).matches()) {
        break;
      }
    }
    if (headingAt >= 0) {
      heading = heading(name + ":" + (headingAt + 1), lines.get(headingAt));
    }
    for (int at : filled.subList(first, filled.size())) {
      String place = name + ":" + (at + 1);
      String[] cells = lines.get(at).split(" ?[,;:] ?| ", -1);
      add(place, lines.get(at), heading.entry(place, cells, entries.size()));
    }
  }

  private static TableHeading heading(String place, String line) {
    TableHeading heading = line.length() > LONGEST_HEADING ? null : TableHeading.of(line);
    if (heading == null) {
      throw new BadInputException(
          place
              + ": this is neither an entry nor a known heading; name the columns frame and any of"
              + " page, rights, present, valid, referenced and modified, or put # before a title");
    }
    return heading;
  }

  private void add(String place, String entry, String[] fields) {
    if (fields.length > 3 || (!entries.isEmpty() && numbered != (fields.length > 1))) {
      throw new BadInputException(
          place + ": cannot read the entry '" + entry + "'; " + FORMS + ", and all alike");
    }
    numbered = fields.length > 1;
    long page = numbered ? page(place, fields[0]) : entries.size();
    if (Numerals.unsigned(page).compareTo(spec.pages()) >= 0) {
      throw new BadInputException(
          place
              + ": page "
              + Numerals.decimal(page)
              + " lies beyond the "
              + spec.pages()
              + " pages of the address space; check its size");
    }
    long rights =
        fields.length == 3 ? PageTableEntry.parseRights(fields[2]) : PageTableEntry.ALL_RIGHTS;
    if (rights < 0) {
      throw new BadInputException(
          place + ": '" + fields[2] + "' is not rights such as r, rw or r-x; " + FORMS);
    }
    WalkedEntry leaf =
        leaf(place, spec.index(page, spec.levels().size() - 1), fields[numbered ? 1 : 0]);
    if (entries.put(
            page,
            new WalkedEntry(leaf.index(), null, leaf.raw(), leaf.state(), leaf.frame(), rights))
        != null) {
      throw new BadInputException(place + ": page " + fields[0] + " is listed twice; keep one");
    }
  }

  /** A page number, or its index at each level with slashes between them. */
  private long page(String place, String text) {
    String[] indexes = text.split("/", -1);
    if (indexes.length == 1) {
      return Numerals.parse(place, text, hex);
    }
    long page = 0;
    for (int level = 0; level < indexes.length; level++) {
      long index = Numerals.parse(place, indexes[level], hex);
      if (indexes.length != spec.levels().size()
          || Numerals.width(index) > spec.levels().get(level)) {
        throw new BadInputException(
            place
                + ": the indexes "
                + text
                + " do not fit the split "
                + spec.split()
                + "; check --split");
      }
      page = page << spec.levels().get(level) | index;
    }
    return page;
  }

  private WalkedEntry leaf(String place, long index, String text) {
    if (ABSENT.contains(text) || INVALID.contains(text)) {
      return WalkedEntry.of(index, ABSENT.contains(text) ? State.ABSENT : State.INVALID);
    }
    long value = Numerals.parse(place, text, hex);
    if (validBit >= 0) {
      if (Numerals.width(value) > validBit + 1) {
        throw new BadInputException(
            place
                + ": the entry "
                + text
                + " has bits above --valid-bit "
                + validBit
                + "; that must be its top bit");
      }
      return WalkedEntry.decode(index, null, value, validBit);
    }
    if (text.matches("0x8[0-9a-f]{7}")) {
      throw new BadInputException(
          place
              + ": "
              + text
              + " looks like a whole entry; add --valid-bit 31, or write the frame in decimal if it is one");
    }
    return new WalkedEntry(index, null, null, State.PRESENT, value, PageTableEntry.ALL_RIGHTS);
  }

  @Override
  public List<WalkedEntry> walk(long page) {
    List<WalkedEntry> probes = new ArrayList<>();
    int last = spec.levels().size() - 1;
    int below = spec.addressBits() - TableSpec.offsetBits(spec.pageSize());
    for (int level = 0; level < last; level++) {
      below -= spec.levels().get(level);
      Long listed = entries.ceilingKey(page >>> below << below);
      boolean hasTable = listed != null && listed >>> below == page >>> below;
      probes.add(WalkedEntry.of(spec.index(page, level), hasTable ? State.PRESENT : State.MISSING));
      if (!hasTable) {
        return probes;
      }
    }
    probes.add(entries.getOrDefault(page, WalkedEntry.of(spec.index(page, last), State.MISSING)));
    return probes;
  }
}
