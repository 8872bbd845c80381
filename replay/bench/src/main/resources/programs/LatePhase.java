/** Seconds of harmless work, and only then the phase that faults. */
public final class LatePhase {
  private LatePhase() {}

  public static void main(String[] arguments) {
    System.out.println(churn(new int[1000]) + columns(new int[4000][4000]));
  }

  private static long churn(int[] small) {
    long sum = 1;
    for (int round = 0; round < 1_500_000; round++) {
      for (int i = 0; i < small.length; i++) {
        sum = sum * 31 + small[i];
      }
    }
    return sum;
  }

  private static long columns(int[][] grid) {
    long sum = 0;
    for (int column = 0; column < grid.length; column++) {
      for (int[] row : grid) {
        sum += row[column];
      }
    }
    return sum;
  }
}
