package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the cells that say who made an access into threads and sites of a catalog. */
final class CsvOrigins {
  private static final int MOST_THREADS = 1 << 16;
  private static final int OPS = Op.values().length;
  private static final int MOST_SITES = 1 << 20;

  /**
   * The column from which all say where the access was made, as in an export, or else more than
   * any. That end of a row repeats, so it needs splitting only the first time.
   */
  final int tail;

  private final TextBuffer text;
  private final Header header;
  private final Cells cells;
  private final Catalog catalog;
  private final int threadColumn;
  private final int[] siteColumns;

  // Two steps, since cells that differ in their quotes or padding may say the same.
  private final ByteIds threadCells = new ByteIds();
  private final List<Integer> threadOfCell = new ArrayList<>();
  private final Map<String, Integer> threads = new HashMap<>();
  private final ByteIds siteCells = new ByteIds();

  /** By the id of the cells and the operation: the site plus one, or 0. */
  private int[] siteOfCells = new int[OPS];

  private final Map<Site, Integer> sites = new HashMap<>();
  private final ByteArrayOutputStream key = new ByteArrayOutputStream();

  CsvOrigins(TextBuffer text, Header header, Cells cells, Catalog catalog) {
    this.text = text;
    this.header = header;
    this.cells = cells;
    this.catalog = catalog;
    threadColumn =
        header.column(
            header.column(ColumnRole.PROCESS) >= 0 ? ColumnRole.PROCESS : ColumnRole.THREAD);
    siteColumns =
        Stream.of(
                ColumnRole.PHASE,
                ColumnRole.CLASS,
                ColumnRole.METHOD,
                ColumnRole.LINE,
                ColumnRole.TARGET)
            .mapToInt(header::column)
            .filter(column -> column >= 0)
            .sorted()
            .toArray();
    boolean trailing =
        siteColumns.length > 0 && siteColumns[0] + siteColumns.length == header.headings().size();
    tail = trailing ? siteColumns[0] : Integer.MAX_VALUE;
    if (threadColumn < 0) {
      catalog.addThread("");
    }
  }

  /** The current row's thread or process. */
  int thread() {
    if (threadColumn < 0) {
      return 0;
    }
    boolean present = threadColumn < cells.count;
    int id =
        threadCells.idOf(
            text.bytes,
            present ? cells.start[threadColumn] : 0,
            present ? cells.end[threadColumn] : 0);
    if (id == threadOfCell.size()) {
      checkCount(id, MOST_THREADS, "threads or processes");
      threadOfCell.add(threads.computeIfAbsent(threadName(), catalog::addThread));
    }
    return threadOfCell.get(id);
  }

  private String threadName() {
    String name = cells.text(threadColumn);
    if (header.column(ColumnRole.PROCESS) < 0) {
      return name;
    }
    if (name.isEmpty()) {
      throw text.refusal("the row names no process; correct it, or put # before it");
    }
    Long id = cells.number(threadColumn, 10);
    return id == null ? name : Long.toUnsignedString(id);
  }

  /** The current row's site for this operation. */
  int site(int op) throws IOException {
    if (siteColumns.length == 0) {
      return op;
    }
    int id =
        tail < cells.count
            ? siteCells.idOf(text.bytes, cells.start[tail], cells.rowEnd)
            : idOfScattered();
    int slot = OPS * id + op;
    if (slot >= siteOfCells.length) {
      checkCount(id, MOST_SITES, "source lines and targets");
      siteOfCells = Arrays.copyOf(siteOfCells, 2 * siteOfCells.length);
    }
    if (siteOfCells[slot] == 0) {
      cells.split();
      siteOfCells[slot] = 1 + sites.computeIfAbsent(newSite(op), catalog::addSite);
    }
    return siteOfCells[slot] - 1;
  }

  private int idOfScattered() {
    key.reset();
    for (int column : siteColumns) {
      if (column < cells.count) {
        key.write(text.bytes, cells.start[column], cells.end[column] - cells.start[column]);
      }
      key.write('\n');
    }
    return siteCells.idOf(key.toByteArray(), 0, key.size());
  }

  private Site newSite(int op) {
    Long line = cells.number(header.column(ColumnRole.LINE), 10);
    int number = line == null || line < 0 || line > Integer.MAX_VALUE ? 0 : line.intValue();
    return new Site(
        Op.of(op),
        0,
        cell(ColumnRole.CLASS),
        cell(ColumnRole.METHOD),
        "",
        number,
        cell(ColumnRole.TARGET),
        cell(ColumnRole.PHASE));
  }

  private String cell(ColumnRole role) {
    return cells.text(header.column(role));
  }

  private void checkCount(int count, int most, String what) {
    if (count == most) {
      throw text.refusal("more than " + Amounts.count(most) + " " + what + "; remove their column");
    }
  }
}
