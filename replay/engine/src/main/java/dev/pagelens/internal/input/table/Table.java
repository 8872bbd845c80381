package dev.pagelens.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text as rows of cells, whatever parts them and whatever title stands above. Columns count from 0.
 * Rows are made as they are asked for, so a table takes no more memory than its text.
 */
public final class Table implements Iterable<Row> {
  private final String source;
  private final byte[] bytes;
  private final Vocabulary vocabulary;
  private final List<@Nullable ColumnName> names = new ArrayList<>();
  private final TableOutline outline;

  private Table(String source, byte[] bytes, Vocabulary vocabulary, TableOutline outline) {
    this.source = source;
    this.bytes = bytes;
    this.vocabulary = vocabulary;
    this.outline = outline;
    for (String heading : outline.headings()) {
      names.add(vocabulary.find(heading));
    }
  }

  /** Reads a table that may have these columns; {@code source} is for refusals. */
  public static Table read(String source, String text, List<? extends ColumnName> columns) {
    return read(source, text.getBytes(UTF_8), columns);
  }

  /** Reads a table, or the start of one, from UTF-8. */
  public static Table read(String source, byte[] bytes, List<? extends ColumnName> columns) {
    Vocabulary vocabulary = new Vocabulary(columns);
    try {
      return new Table(source, bytes, vocabulary, TableOutline.of(text(source, bytes), vocabulary));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TextBuffer text(String source, byte[] bytes) {
    return new TextBuffer(source, new ByteArrayInputStream(bytes));
  }

  /** The same rows, with cells parted by any run of spaces and punctuation. */
  public Table withGaps() throws IOException {
    return new Table(source, bytes, vocabulary, outline.withGaps(text(source, bytes)));
  }

  public Separator separator() {
    return outline.separator();
  }

  /** The headings as they are written; empty if there is no heading row. */
  public List<String> headings() {
    return outline.headings();
  }

  /** The first line that stands above the rows and is no heading; may be empty. */
  public String title() {
    return outline.title();
  }

  /** The number of headings, or else of the cells in most rows. */
  public int width() {
    return outline.width();
  }

  /** The first column that has one of this name's headings, or -1. */
  public int column(ColumnName name) {
    return names.indexOf(name);
  }

  /** What a column's heading says that it holds; null if it is unknown or has no heading. */
  public @Nullable ColumnName nameOf(int column) {
    return column < names.size() ? names.get(column) : null;
  }

  /** Starts a pass over a text that begins as this table's does. */
  public RowReader rowsOf(TextBuffer text) throws IOException {
    return new RowReader(source, text, outline);
  }

  /** Refuses a row whose cells may have slipped into other columns than the heading's. */
  public void checkWidth(Row row) {
    if (row.size() > width()) {
      throw row.refusal(
          row.quoted() + " has more cells than the table has columns; correct the row");
    }
    if (row.size() < width() && separator() == Separator.GAPS) {
      throw row.refusal(
          row.quoted()
              + " fills "
              + row.size()
              + " of "
              + width()
              + " columns; put - in each empty cell");
    }
  }

  /** The rows. Under a heading, each is checked to fit it. */
  @Override
  public Iterator<Row> iterator() {
    return rows().peek(headings().isEmpty() ? row -> {} : this::checkWidth).iterator();
  }

  private Stream<Row> rows() {
    try {
      RowReader reader = rowsOf(text(source, bytes));
      return Stream.iterate(next(reader), Objects::nonNull, row -> next(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Row next(RowReader reader) {
    try {
      return reader.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The first rows, unchecked, up to one that cannot be split. A pass refuses that in its place.
   */
  public List<Row> firstRows(int most) {
    List<Row> rows = new ArrayList<>();
    try {
      RowReader reader = rowsOf(text(source, bytes));
      for (Row row = reader.next(); row != null && rows.size() < most; row = reader.next()) {
        rows.add(row);
      }
      return rows;
    } catch (IOException | BadInputException e) {
      return rows;
    }
  }

  /**
   * A refusal of the whole table, which shows its first rows under the numbers of their columns.
   */
  public BadInputException refusal(String causeAndRemedy, Remedy... remedies) {
    String picture = TablePreview.of(headings(), firstRows(TablePreview.ROWS));
    return Advice.of(source + ": " + causeAndRemedy + picture, remedies).refusal();
  }
}
