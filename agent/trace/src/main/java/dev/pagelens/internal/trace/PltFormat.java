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
  static final int SITE_DETAILS = type("CALL");
  static final int LAYOUTS = type("TYPE");
  static final int GROUPS = type("GRUP");
  static final int OBJECTS = type("OBJS");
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

  // An object chunk's tags share the runs, HAS_SIZE and FROM_PREVIOUS with those above.
  static final int HAS_GROUP = 0x40;
  static final int HAS_OFFSET = 0x08;

  static final int ID_LENGTH_MASK = 7;

  /** The length that stands for eight bytes. */
  static final int WHOLE_ID = 6;

  /** The length for ids that count objects of one size, which lie side by side. */
  static final int ID_BY_PLACE = 7;

  /** A flag among a site's details. */
  static final int DEPENDENT = 1;

  /** The next bits of those flags hold the cycles of a round, up to this many. */
  static final int MOST_ROUND_CYCLES = 255;

  /** A flag of a layout. */
  static final int OF_JDK = 1;

  private PltFormat() {}

  private static int type(String name) {
    return name.charAt(0) | name.charAt(1) << 8 | name.charAt(2) << 16 | name.charAt(3) << 24;
  }
}
