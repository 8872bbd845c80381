package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.Decoder;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.NumberParser;
import dev.pagelens.internal.input.format.PageNames;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.input.format.TraceFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A table whose header names its columns, parted by commas, semicolons, tabs, bars or spaces. */
public final class CsvTable implements TraceFormat {
  private static final int ROWS_SURVEYED = 1000;

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public @Nullable InputReading recognise(InputSample sample) throws IOException {
    Header header = Header.find(sample);
    if (header == null) {
      if (sample.forced()) {
        throw sample.refusal("no header row names a column 'address' or 'page'; add one");
      }
      return null;
    }
    List<List<String>> rows = rows(sample, header);
    Spellings spellings = new Spellings();
    int numbers = 0;
    int words = 0;
    for (List<String> row : rows) {
      String cell = row.get(header.mainColumn());
      if (NumberParser.markedHex(cell) || NumberParser.bare(cell, 16)) {
        spellings.add(cell);
      }
      numbers += cell.isEmpty() || Character.isDigit(cell.charAt(0)) ? 1 : 0;
      words += TitleWords.of(cell).size() == 1 && row.size() == header.headings().size() ? 1 : 0;
    }
    // pandas leaves the heading of its index column empty.
    boolean indexed = header.mainColumn() == 1 && !rows.isEmpty() && !rows.get(0).get(0).isEmpty();
    boolean oneColumn =
        !indexed && header.headings().stream().filter(text -> !text.isEmpty()).count() == 1;
    // A lone "page" is as well read as the title of a list, which knows more ways to spell pages.
    boolean title = oneColumn && header.column(ColumnRole.PAGE) >= 0;
    boolean sure =
        !oneColumn
            && header.delimiter() != Cells.SPACES
            && (header.columns().size() > 1 || header.column(ColumnRole.ADDRESS) >= 0);
    if (!sample.forced() && !sure && (title || 2 * words < rows.size())) {
      return null;
    }
    findOperations(header, rows);
    InputReading reading = reading(sample, header, spellings, 2 * numbers < rows.size());
    if (!Cells.isUtf8(sample.bytes(), 0, sample.bytes().length)) {
      reading.remark("it is not UTF-8, so its text is read as Latin-1");
    }
    return reading;
  }

  /** The first rows, each with at least the header's columns. */
  private static List<List<String>> rows(InputSample sample, Header header) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    TextBuffer text = sample.text();
    header.pass(text);
    Cells cells = new Cells(text, header.delimiter());
    while (rows.size() < ROWS_SURVEYED && text.hasMore()) {
      if (text.atFiller()) {
        text.skipLine();
        continue;
      }
      cells.split();
      List<String> row = new ArrayList<>();
      for (int i = 0; i < cells.count || i < header.headings().size(); i++) {
        if (i < header.headings().size() || !cells.text(i).isEmpty()) {
          row.add(cells.text(i));
        }
      }
      rows.add(row);
      cells.pass();
    }
    return rows;
  }

  /** Under a heading such as "type", or one in another language, the cells give the column away. */
  private static void findOperations(Header header, List<List<String>> rows) {
    for (int i = 0; i < header.headings().size(); i++) {
      ColumnRole role = ColumnRole.of(header.headings().get(i));
      int operations = 0;
      for (List<String> row : rows) {
        operations += LineFields.operation(row.get(i)) == LineFields.NO_OP ? 0 : 1;
      }
      if ((role == null || role == ColumnRole.UNUSED) && 4 * operations > rows.size()) {
        header.columns().putIfAbsent(ColumnRole.OP, i);
      }
    }
  }

  private static InputReading reading(
      InputSample sample, Header header, Spellings spellings, boolean names) {
    boolean pageColumn = header.column(ColumnRole.ADDRESS) < 0;
    boolean named = pageColumn && names;
    boolean pages = named || (pageColumn && !sample.addresses());
    String heading = header.headings().get(header.mainColumn());
    boolean hex = spellings.bareHex() || heading.toLowerCase(Locale.ROOT).contains("hex");
    int radix = hex ? 16 : 10;
    String base = hex || spellings.hasMarks() ? "hexadecimal " : "decimal ";
    String what = named ? "page names" : base + (pages ? "page numbers" : "byte addresses");
    PageNames spelled = named ? PageNames.named(false) : PageNames.numbered(pages ? radix : 10);
    header.columns().remove(ColumnRole.UNUSED);
    if (header.column(ColumnRole.CLASS) < 0 && header.column(ColumnRole.METHOD) < 0) {
      // With no code beside it, a column "line" only counts the rows.
      header.columns().remove(ColumnRole.LINE);
    }
    header.columns().remove(pageColumn ? ColumnRole.SIZE : ColumnRole.PAGE);
    boolean processes = header.column(ColumnRole.PROCESS) >= 0;
    InputReading reading =
        new InputReading("a CSV table with " + what, pages, processes, spelled) {
          @Override
          public Decoder open(InputStream in) throws IOException {
            TextBuffer text = new TextBuffer(sample.source(), in);
            header.pass(text);
            return new CsvDecoder(text, header, radix, spelled);
          }
        };
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < header.headings().size(); i++) {
      if (!header.columns().containsValue(i) && !header.headings().get(i).isEmpty()) {
        unused.add(header.headings().get(i));
      }
    }
    if (!unused.isEmpty()) {
      reading.remark("not using " + TitleWords.quote(String.join(", ", unused)));
    }
    return reading;
  }
}
