/**
 * Both methods give right answers, but use memory badly. Change them until {@code mvn test} passes.
 * An image is an array of rows, and all its rows have the same length.
 */
final class Images {
  private Images() {}

  /** The sum of each column. */
  static long[] columnSums(int[][] image) {
    long[] sums = new long[image[0].length];
    for (int column = 0; column < sums.length; column++) {
      for (int row = 0; row < image.length; row++) {
        sums[column] += image[row][column];
      }
    }
    return sums;
  }

  /** Writes the rows of one image into the columns of another. */
  static void transpose(int[][] from, int[][] to) {
    for (int row = 0; row < from.length; row++) {
      for (int column = 0; column < to.length; column++) {
        to[column][row] = from[row][column];
      }
    }
  }
}
