package dev.pagelens.internal.input.format.line;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.PageNames;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.trace.AccessBatch;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/** One pass over the rows of a {@link CsvTable}. */
final class CsvDecoder extends RowDecoder {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "count");

  private final Header header;
  private final Cells cells;
  private final CsvOrigins origins;
  private final int radix;
  private final PageNames names;
  private final int main;
  private final int opColumn;
  private final int sizeColumn;
  private final boolean firstColumnUnused;

  CsvDecoder(TextBuffer text, Header header, int radix, PageNames names) {
    super(text);
    this.header = header;
    this.cells = new Cells(text, header.delimiter());
    this.origins = new CsvOrigins(text, header, cells, catalog);
    this.radix = radix;
    this.names = names;
    this.main = header.mainColumn();
    this.opColumn = header.column(ColumnRole.OP);
    this.sizeColumn = header.column(ColumnRole.SIZE);
    this.firstColumnUnused = !header.columns().containsValue(0);
  }

  @Override
  void readLine(AccessBatch batch) throws IOException {
    if (isComment()) {
      text.skipLine();
      return;
    }
    cells.splitUpTo(origins.tail);
    if (firstColumnUnused && text.bytes[text.at] > '9') {
      checkNoTotal();
    }
    long address = main < cells.count && !names.named() ? cells.plainNumber(main, radix) : -1;
    if (address < 0) {
      if (isOther() && skipOther(batch)) {
        return;
      }
      if (cells.text(main).equals(header.headings().get(main))) {
        // Files that were joined repeat their header.
        cells.pass();
        return;
      }
      address = names.named() ? name() : number(main, radix);
    }
    long size = 0;
    if (sizeColumn >= 0
        && sizeColumn < cells.count
        && cells.start[sizeColumn] < cells.end[sizeColumn]) {
      size = cells.plainNumber(sizeColumn, 10);
      size = size >= 0 ? size : cells.text(sizeColumn).isEmpty() ? 0 : number(sizeColumn, 10);
    }
    int op = operation();
    int thread = origins.thread();
    if (op == LineFields.MODIFY) {
      add(batch, LineFields.READ, address, size, origins.site(LineFields.READ), thread);
      op = LineFields.WRITE;
    }
    add(batch, op, address, size, origins.site(op), thread);
    checkWidth();
    cells.pass();
  }

  /** A thread in the first column may be called #1; a comment has a space, or fewer cells. */
  private boolean isComment() throws IOException {
    int first = text.at;
    while (text.bytes[first] == ' ') {
      first++;
    }
    byte lead = text.bytes[first];
    if (lead != '#' && lead != '/' && lead != '%') {
      return false;
    }
    if (header.column(ColumnRole.THREAD) != 0
        || text.bytes[first + 1] == ' '
        || text.bytes[first + 1] == '/') {
      return text.atFiller();
    }
    cells.split();
    return cells.count < header.headings().size() && text.atFiller();
  }

  /** Spares rows with an unusual number, such as one in quotes, the slow test for filler. */
  private boolean isOther() {
    return names.named() || cells.number(main, radix) == null;
  }

  /** A spreadsheet's closing row has a number where a page would stand. */
  private void checkNoTotal() {
    if (TOTALS.contains(cells.text(0).replace(":", "").toLowerCase(Locale.ROOT))) {
      throw text.refusal(
          TitleWords.quote(text.restOfLine())
              + " looks like a total, not a reference; remove the row, or put # before it");
    }
  }

  /** More cells than headings shift the columns, as a number with thousands separators does. */
  private void checkWidth() {
    for (int i = header.headings().size(); i < cells.count; i++) {
      if (!cells.text(i).isEmpty() && !cells.text(i).startsWith("#")) {
        throw text.refusal(
            TitleWords.quote(text.restOfLine())
                + " has more cells than the header; correct the row");
      }
    }
  }

  private long name() {
    if (cells.text(main).isEmpty()) {
      throw badCell(main, "a page");
    }
    return names.number(cells.text(main));
  }

  private long number(int column, int base) {
    Long number = cells.number(column, base);
    if (number == null) {
      boolean rounded = cells.text(column).toUpperCase(Locale.ROOT).contains("E+");
      String kind = base == 16 ? "a hexadecimal number" : "a whole number";
      throw badCell(column, rounded ? "exact, as a spreadsheet rounded it" : kind + " of 64 bits");
    }
    return number;
  }

  private int operation() {
    if (opColumn < 0) {
      return LineFields.READ;
    }
    if (opColumn < cells.count && cells.end[opColumn] - cells.start[opColumn] == 1) {
      byte letter = text.bytes[cells.start[opColumn]];
      if (letter == 'R' || letter == 'W') {
        return letter == 'R' ? LineFields.READ : LineFields.WRITE;
      }
    }
    String cell = cells.text(opColumn).toLowerCase(Locale.ROOT);
    int op =
        switch (cell) {
          case "0", "false", "no", "n", "get" -> LineFields.READ;
          case "1", "true", "yes", "y", "set", "put" -> LineFields.WRITE;
          case "2" -> LineFields.FETCH;
          case "a" -> LineFields.ALLOCATE;
          default -> LineFields.operation(cell);
        };
    if (op == LineFields.NO_OP) {
      throw badCell(opColumn, "an operation such as R or W");
    }
    return op;
  }

  private BadInputException badCell(int column, String expected) {
    checkWidth();
    return text.refusal(
        TitleWords.quote(cells.text(column))
            + " in the column "
            + TitleWords.quote(header.headings().get(column))
            + " is not "
            + expected
            + "; correct it, or put # before the row");
  }
}
