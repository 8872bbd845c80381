package dev.pagelens.bench.programs;

import java.util.HashMap;
import java.util.Map;

/** Works on an array and a map while it can print each round's nanoseconds. */
public final class Service {
  private static final int[] CELLS = new int[100_000];
  private static final Map<Integer, Integer> COUNTS = new HashMap<>();

  private Service() {}

  public static void main(String[] arguments) {
    while (!System.out.checkError()) {
      long start = System.nanoTime();
      for (int request = 0; request < 200; request++) {
        serve();
      }
      System.out.println(System.nanoTime() - start);
    }
  }

  private static void serve() {
    int sum = 0;
    for (int cell : CELLS) {
      sum += cell;
    }
    for (int i = 0; i < 5_000; i++) {
      COUNTS.merge((sum + i) & 1023, 1, (old, one) -> (old + one) & 127);
    }
  }
}
