package dev.pagelens.internal.view.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A table with labelled rows in which time runs to the right. The first row numbers the columns.
 */
public record TimeGrid(List<Row> rows) {
  /** How text shows {@link Cell#pointed}. */
  public static final String POINTER = ">";

  /** A row; {@code ruled} sets it off from the one above. */
  public record Row(String label, boolean ruled, List<Cell> cells) {}

  /**
   * One entry.
   *
   * @param note small print after the text
   * @param pointed whether an arrow points at it
   * @param strong whether it stands out, where the medium allows
   */
  public record Cell(String text, String note, boolean pointed, boolean strong) {
    /** Room to write in. */
    public static final Cell BLANK = of(" ");

    /** Text and no more. */
    public static Cell of(String text) {
      return new Cell(text, "", false, false);
    }
  }

  int columns() {
    return rows.get(0).cells().size();
  }

  /** Cuts the grid into few pieces of like width that fit the room, as far as single columns do. */
  List<TimeGrid> wrap(int room, IntUnaryOperator width) {
    int[] widths = IntStream.range(0, columns()).map(width).toArray();
    int fewest = ends(widths, room).size();
    int even = room;
    while (even > 0 && ends(widths, even - 1).size() == fewest) {
      even--;
    }
    List<TimeGrid> pieces = new ArrayList<>();
    int from = 0;
    for (int to : ends(widths, even)) {
      pieces.add(piece(from, to));
      from = to;
    }
    return pieces;
  }

  private static List<Integer> ends(int[] widths, int room) {
    List<Integer> ends = new ArrayList<>();
    int used = 0;
    for (int column = 0; column < widths.length; column++) {
      if (used > 0 && used + widths[column] > room) {
        ends.add(column);
        used = 0;
      }
      used += widths[column];
    }
    ends.add(widths.length);
    return ends;
  }

  private TimeGrid piece(int from, int to) {
    List<Row> cut = new ArrayList<>();
    for (Row row : rows) {
      List<Cell> cells = row.cells().subList(from, to);
      if (!row.label().isEmpty() || !cells.stream().allMatch(cell -> cell.text().isEmpty())) {
        cut.add(new Row(row.label(), row.ruled(), cells));
      }
    }
    return new TimeGrid(cut);
  }
}
