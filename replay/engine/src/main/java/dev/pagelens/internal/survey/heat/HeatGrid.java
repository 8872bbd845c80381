package dev.pagelens.internal.survey.heat;

/** Cuts a string into columns and its pages into rows, all of one size but for the last of each. */
public record HeatGrid(long references, int pages, long referencesPerColumn, int pagesPerRow) {
  /** The finest grid with at most these columns and rows. */
  public static HeatGrid within(long references, int pages, int mostColumns, int mostRows) {
    return new HeatGrid(
        references,
        pages,
        Math.max(1, parts(references, mostColumns)),
        (int) Math.max(1, parts(pages, mostRows)));
  }

  public int columns() {
    return (int) parts(references, referencesPerColumn);
  }

  public int rows() {
    return (int) parts(pages, pagesPerRow);
  }

  /** Half the columns or half the rows, whichever keeps the grid about twice as wide as high. */
  HeatGrid coarser() {
    return columns() > 2 * rows() || rows() == 1
        ? new HeatGrid(references, pages, 2 * referencesPerColumn, pagesPerRow)
        : new HeatGrid(references, pages, referencesPerColumn, 2 * pagesPerRow);
  }

  private static long parts(long whole, long size) {
    return (whole + size - 1) / size;
  }
}
