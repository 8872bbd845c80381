/** Forty passes over one array. A window can land on pages that the window before left in memory. */
public class Sweeps {
  static long sweep(int[] data) {
    long sum = 0;
    for (int pass = 0; pass < 40; pass++) {
      for (int value : data) {
        sum += value;
      }
    }
    return sum;
  }

  public static void main(String[] arguments) {
    System.out.println(sweep(new int[200_000]));
  }
}
