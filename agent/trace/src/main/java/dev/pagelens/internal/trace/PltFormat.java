package dev.pagelens.internal.trace;

/** The constants that writer and reader share. */
final class PltFormat {
  static final long MAGIC = 0x0A1A0A0D544C5089L; // 89 'P' 'L' 'T' CR LF ^Z LF, little-endian
  static final int VERSION = 1;
  static final int FILE_HEADER = 12;
  static final int CHUNK_HEADER = 16;
  static final int MAX_PAYLOAD = 1 << 24;

  static final int FACT = type("FACT");
  static final int NOTE = type("NOTE");
  static final int SITES = type("SITE");
  static final int THREADS = type("THRD");
  static final int ACCESSES = type("ACCS");
  static final int COLLECTION = type("COLL");
  static final int GAP = type("SKIP");
  static final int RUN_TOTALS = type("TOTL");
  static final int DONE = type("DONE");

  // An access chunk's tag bytes. A tag below LITERAL is a run of tag + 1 predicted accesses.
  static final int LITERAL = 0x80;
  static final int HAS_SLOT = 0x40;
  static final int HAS_SIZE = 0x20;
  static final int FROM_PREVIOUS = 0x10;
  static final int LENGTH_MASK = 0x0F;
  static final int ADDRESS_PREDICTED = 9;
  static final int LONGEST_RUN = LITERAL;

  private PltFormat() {}

  private static int type(String name) {
    return name.charAt(0) | name.charAt(1) << 8 | name.charAt(2) << 16 | name.charAt(3) << 24;
  }
}
