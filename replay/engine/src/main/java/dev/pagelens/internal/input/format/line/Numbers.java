package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.InputSample;

/** What the numbers in a column of addresses mean. */
enum Numbers {
  HEX_ADDRESSES(16, "hexadecimal byte addresses"),
  DECIMAL_ADDRESSES(10, "decimal byte addresses"),
  PAGES(10, "page numbers");

  final int radix;
  final String words;

  Numbers(int radix, String words) {
    this.radix = radix;
    this.words = words;
  }

  /** Decimal numbers, which are pages unless the user says otherwise. */
  static Numbers decimal(InputSample sample) {
    return sample.addresses() ? DECIMAL_ADDRESSES : PAGES;
  }
}
