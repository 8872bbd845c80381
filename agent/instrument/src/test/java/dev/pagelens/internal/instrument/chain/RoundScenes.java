package dev.pagelens.internal.instrument.chain;

/**
 * Loops whose arithmetic is timed. The last line with an array's element is the one asked about.
 */
@SuppressWarnings("unused")
final class RoundScenes {
  private static int total;

  private RoundScenes() {}

  static void fill(int[] data) {
    for (int i = 0; i < data.length; i++) {
      data[i] = i * i / 7;
    }
  }

  static int hash(int[] data) {
    int hash = 0;
    for (int value : data) {
      hash = 31 * hash + data[value];
    }
    return hash;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static long nested(long[] data) {
    long rest = 0;
    for (int round = 0; round < 9; round++) {
      for (int i = 0; i < data.length; i++) {
        rest = (rest + data[i]) % 1_000_003;
      }
    }
    return rest;
  }

  static int sometimes(int[] data) {
    int rest = 1000;
    for (int i = 0; i < data.length; i++) {
      if (data[i] > 0) {
        rest /= 3;
      } else {
        rest = rest * 5;
      }
    }
    return rest;
  }

  static void inField(int[] data) {
    for (int i = 0; i < data.length; i++) {
      total = total * 3 ^ data[i];
    }
  }

  static int get(int[] data, int index) {
    return data[index];
  }

  static float throughCall(int[] data) {
    float mean = 0;
    for (int i = 0; i < data.length; i++) {
      mean = mean * 0.9f + get(data, i);
    }
    return mean;
  }
}
