package dev.pagelens.bench;

import java.util.Locale;

/** What a measured figure should be. */
record Target(String words, double least, double most) {
  /** A figure that is only reported. */
  static final Target NONE = new Target("", 0, Double.POSITIVE_INFINITY);

  /** For a figure that counts as missed whatever its value. */
  static final Target NEVER = new Target("", 1, 0);

  static Target atLeast(double least) {
    return new Target("at least " + number(least), least, Double.POSITIVE_INFINITY);
  }

  static Target atMost(double most) {
    return new Target("at most " + number(most), 0, most);
  }

  boolean metBy(double figure) {
    return figure >= least && figure <= most;
  }

  /** Three significant digits, without trailing zeros. */
  static String number(double value) {
    int places = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
    String text = String.format(Locale.ROOT, "%,." + places + "f", value);
    return places == 0 ? text : text.replaceAll("\\.?0+$", "");
  }
}
