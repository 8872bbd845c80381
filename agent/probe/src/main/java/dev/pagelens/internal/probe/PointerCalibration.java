package dev.pagelens.internal.probe;

import jdk.internal.misc.Unsafe;

/**
 * Finds out how this JVM encodes references, by experiment.
 *
 * <p>HotSpot allocates by advancing a pointer in its native record of the thread. The word of that
 * record that grows by exactly an array's size when the array is made held the array's address.
 * Arrays of known address give the encoding, and a marker read back through each address proves it.
 * No address is read on a guess.
 */
final class PointerCalibration {
  private static final Unsafe U = Unsafe.getUnsafe();

  /** The allocation pointer lies well within this many words, and the record is longer. */
  private static final int WORDS = 96;

  private static final int SAMPLES = 3;
  private static final int ATTEMPTS = 100;
  private static final int SMALLEST_PAGE = 4096;
  private static final long MARKER = 0x50_61_67_65_6C_65_6E_00L;

  /** Array lengths step by this many longs, which is a multiple of every object alignment. */
  private static final int STEP = 32;

  /** Single-generation ZGC keeps its colour in one of three bits, from here or just above. */
  private static final int LOWEST_COLOUR_BIT = 42;

  private static final int HIGHEST_COLOUR_START = 44;

  private static final boolean X86 =
      "amd64".equals(System.getProperty("os.arch"))
          || "x86_64".equals(System.getProperty("os.arch"));

  boolean proven;
  long base;
  int shift;

  /** The bits of an uncompressed reference that count; {@link #base} supplies the others. */
  long mask = -1;

  /** Whether the address lies above colour bits, as under generational ZGC. */
  boolean colouredLow;

  private final long[][] arrays = new long[SAMPLES][];
  private final long[] addresses = new long[SAMPLES];
  private final long[][] words = new long[SAMPLES + 1][WORDS];

  PointerCalibration() {
    try {
      long thread = U.getLong(Thread.currentThread(), U.objectFieldOffset(Thread.class, "eetop"));
      // An attempt fails if the collector runs or the allocation buffer fills meanwhile.
      for (int i = 0; i < ATTEMPTS && !proven && thread != 0 && U.addressSize() == 8; i++) {
        proven = locate(thread) && markersReadBack();
        // From JDK 26 on a buffer may be under 3 KB. Start the next attempt elsewhere in it.
        for (int filler = 0; filler < i && !proven; filler++) {
          arrays[0] = new long[0];
        }
      }
    } catch (InternalError notHotSpot) {
      proven = false;
    }
  }

  private boolean locate(long thread) {
    for (int i = 0; i <= SAMPLES; i++) {
      for (int word = 0; word < WORDS; word++) {
        words[i][word] = U.getLong(thread + (long) word * Long.BYTES);
      }
      if (i < SAMPLES) {
        arrays[i] = new long[STEP * (i + 1)];
        arrays[i][0] = MARKER + i;
      }
    }
    for (int word = 1; word < WORDS - 2; word++) {
      long overhead = words[1][word] - words[0][word] - STEP * Long.BYTES;
      boolean follows = overhead > 0 && overhead <= STEP * Long.BYTES;
      for (int i = 0; i < SAMPLES; i++) {
        addresses[i] = words[i][word];
        follows &= words[i + 1][word] - addresses[i] == overhead + (long) arrays[i].length * 8;
      }
      if (follows && insideBuffer(words[0], words[SAMPLES], word) && solve()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells the pointer from a count of bytes, which grows in the same way. The pointer has the start
   * of its allocation buffer just before it, and the end two words after it.
   */
  private static boolean insideBuffer(long[] before, long[] after, int word) {
    long start = before[word - 1];
    long end = before[word + 2];
    return start == after[word - 1]
        && end == after[word + 2]
        && start > 0
        && start <= before[word]
        && after[word] <= end
        && end - start <= Runtime.getRuntime().maxMemory();
  }

  private boolean solve() {
    AddressReader slot = new AddressReader();
    long first = slot.bitsOf(arrays[0]);
    long apart = slot.bitsOf(arrays[1]) - first;
    long bytes = addresses[1] - addresses[0];
    int scale = Long.numberOfTrailingZeros(bytes) - Long.numberOfTrailingZeros(apart);
    colouredLow = scale < 0;
    shift = colouredLow ? 0 : scale;
    base = AddressReader.NARROW ? addresses[0] - (first << shift) : 0;
    mask = -1;
    boolean agrees = base >= 0 && base % SMALLEST_PAGE == 0;
    for (int i = 0; i < SAMPLES; i++) {
      long bits = slot.bitsOf(arrays[i]);
      agrees &= addresses[i] == (colouredLow ? uncolour(bits) : base + (bits << shift));
    }
    if (agrees && !AddressReader.NARROW && !colouredLow) {
      ignoreHighColour(first);
    }
    return agrees;
  }

  /**
   * Single-generation ZGC maps the heap three times, and a reference's colour bit picks the view.
   * Every address is reported in one view, so that an object that stays put keeps its address.
   */
  private void ignoreHighColour(long bits) {
    long reserved = Runtime.getRuntime().maxMemory() * 16;
    int start = Long.SIZE - Long.numberOfLeadingZeros(reserved - 1);
    start = Math.max(LOWEST_COLOUR_BIT, Math.min(HIGHEST_COLOUR_START, start));
    long colour = bits >>> start;
    // Another collector's heap that happens to lie here has these bits in all its addresses.
    if (colour == 1 || colour == 2 || colour == 4) {
      base = colour << start;
      mask = (1L << start) - 1;
    }
  }

  /**
   * Generational ZGC has four remapping bits from bit 12. On x86 one is set and the address starts
   * just above it; elsewhere three are set and the address starts at bit 16.
   */
  static long uncolour(long bits) {
    return bits >>> (X86 ? 13 + Long.numberOfTrailingZeros(bits >>> 12) : 16);
  }

  private boolean markersReadBack() {
    boolean found = true;
    for (int i = 0; i < SAMPLES; i++) {
      found &= U.getLong(addresses[i] + ArrayBases.WIDE) == MARKER + i;
    }
    return found;
  }
}
