package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.input.table.Row;
import dev.pagelens.internal.input.table.Table;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The segments of an exercise. Either each has a base and a length, or each has a page table of its
 * own, which takes a row for each page.
 */
public final class SegmentTable {
  private static final int MOST_ROWS = 100_000;
  private static final Pattern HEADING = Pattern.compile("(?i)\\b(seg|segment|base)\\b");
  private static final String FORMS =
      "name the columns Segment, Base and Length; or Segment, Page and Frame";

  private final Table table;
  private final int radix;
  private final Map<String, Segment> segments = new LinkedHashMap<>();
  private final Map<String, Map<Long, WalkedEntry>> pageTables = new HashMap<>();
  private boolean numbered;

  /** Reads the table; {@code source} is for refusals. */
  public SegmentTable(String source, String text, boolean hex) {
    table = Table.read(source, text, List.of(SegmentColumn.values()));
    radix = hex ? 16 : 10;
    boolean plain =
        has(SegmentColumn.BASE) && has(SegmentColumn.LENGTH) && !has(SegmentColumn.FRAME);
    if (!plain && !(paged() && has(SegmentColumn.SEGMENT) && !has(SegmentColumn.BASE))) {
      throw table.refusal("this is no segment table; " + FORMS);
    }
    int rows = 0;
    for (Row row : table) {
      if (++rows > MOST_ROWS) {
        throw row.refusal(
            "a segment table may have 100,000 rows; leave out those that are not asked for");
      }
      add(row);
    }
    if (rows == 0) {
      throw table.refusal("the table has no segments; give a row for each below the heading");
    }
  }

  /** Whether the text is a table with a column of segments, or with bases and no frames. */
  public static boolean recognises(String source, String text) {
    if (!HEADING.matcher(text).find() || MemoryDump.recognises(text)) {
      return false;
    }
    Table table = Table.read(source, text, List.of(SegmentColumn.values()));
    return table.column(SegmentColumn.SEGMENT) >= 0
        || (table.column(SegmentColumn.BASE) >= 0 && table.column(SegmentColumn.FRAME) < 0);
  }

  /** Whether each segment has a page table of its own. */
  public boolean paged() {
    return has(SegmentColumn.PAGE) && has(SegmentColumn.FRAME);
  }

  /** The segment of this number or name; null if there is none. */
  public @Nullable Segment find(String name) {
    Segment segment = segments.get(key(name));
    // Where the rows have only names, as in Code, Heap and Stack, a number counts the rows.
    if (segment == null && !numbered && key(name).matches("\\d{1,9}")) {
      return segments.values().stream().skip(Long.parseLong(key(name))).findFirst().orElse(null);
    }
    return segment;
  }

  /** Whether a page of some segment is in this frame. */
  public boolean usesFrame(long frame) {
    return pageTables.values().stream()
        .flatMap(pages -> pages.values().stream())
        .anyMatch(entry -> Objects.equals(entry.frame(), frame));
  }

  private String key(String name) {
    Long number = Numerals.read(name, radix);
    return number == null ? name.toLowerCase(Locale.ROOT) : Numerals.decimal(number);
  }

  private boolean has(SegmentColumn column) {
    return table.column(column) >= 0;
  }

  private void add(Row row) {
    int nameColumn = table.column(SegmentColumn.SEGMENT);
    String name = nameColumn < 0 ? Integer.toString(segments.size()) : key(row.text(nameColumn));
    boolean number = name.matches("\\d+");
    if (!name.matches("\\w+") || (!segments.isEmpty() && number != numbered)) {
      throw row.badCell(nameColumn, "a segment's number or name like those in the other rows");
    }
    numbered = number;
    boolean present = !has(SegmentColumn.PRESENT) || row.bit(table.column(SegmentColumn.PRESENT));
    Segment known = segments.get(name);
    if (paged()) {
      addPage(row, name, present, known);
    } else if (known != null) {
      throw row.refusal("segment " + name + " is listed twice; keep one");
    } else {
      Long base = present ? amount(row, SegmentColumn.BASE) : null;
      Long length = amount(row, SegmentColumn.LENGTH);
      if (length == null) {
        throw row.badCell(table.column(SegmentColumn.LENGTH), "a length");
      }
      segments.put(name, new Segment(base, length, rights(row), growsDown(row), null));
    }
  }

  private void addPage(Row row, String name, boolean present, @Nullable Segment known) {
    Map<Long, WalkedEntry> pages = pageTables.computeIfAbsent(name, first -> new HashMap<>());
    long page = row.number(table.column(SegmentColumn.PAGE), radix);
    int frameColumn = table.column(SegmentColumn.FRAME);
    Long frame = present && !row.isDash(frameColumn) ? row.number(frameColumn, radix) : null;
    WalkedEntry.State state = frame == null ? WalkedEntry.State.ABSENT : WalkedEntry.State.PRESENT;
    if (pages.put(page, new WalkedEntry(page, null, null, state, frame, rights(row))) != null) {
      throw row.refusal("page " + page + " of segment " + name + " is listed twice; keep one");
    }
    Long length = amount(row, SegmentColumn.LENGTH);
    if (known != null
        && known.length() != null
        && length != null
        && !length.equals(known.length())) {
      throw row.refusal(
          "segment "
              + name
              + " has the length "
              + known.length()
              + " in an earlier row; make them agree");
    }
    if (known == null || length != null) {
      GivenTable own =
          asked ->
              List.of(pages.getOrDefault(asked, WalkedEntry.of(asked, WalkedEntry.State.MISSING)));
      segments.put(name, new Segment(null, length, PageTableEntry.ALL_RIGHTS, false, own));
    }
  }

  /** A number, or a size such as 32K; null for a dash. */
  private @Nullable Long amount(Row row, SegmentColumn name) {
    int column = table.column(name);
    if (row.isDash(column)) {
      return null;
    }
    boolean sized = row.text(column).matches("(?i)[1-9]\\d{0,5} ?[KMG]i?B?");
    return sized ? Amounts.parseBytes(row.source(), row.text(column)) : row.number(column, radix);
  }

  private long rights(Row row) {
    int column = table.column(SegmentColumn.RIGHTS);
    if (row.text(column).isEmpty()) {
      return PageTableEntry.ALL_RIGHTS;
    }
    String letters =
        row.text(column)
            .toLowerCase(Locale.ROOT)
            .replace("read", "r")
            .replace("write", "w")
            .replaceAll("execute|exec", "x")
            .replaceAll("only|[ /,+]", "");
    long rights = PageTableEntry.parseRights(letters.equals("ro") ? "r" : letters);
    if (rights < 0) {
      throw row.badCell(column, "rights such as r, rw or r-x");
    }
    return rights;
  }

  private boolean growsDown(Row row) {
    int column = table.column(SegmentColumn.GROWS);
    return switch (row.text(column).toLowerCase(Locale.ROOT)) {
      case "", "up", "positive", "1", "yes" -> false;
      case "down", "negative", "0", "no" -> true;
      default -> throw row.badCell(column, "up or down");
    };
  }
}
