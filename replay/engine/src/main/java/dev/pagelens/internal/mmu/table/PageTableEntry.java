package dev.pagelens.internal.mmu.table;

/**
 * A page-table entry, packed into a {@code long} as hardware packs it: flags in the low bits, and
 * above them the frame of a present page or the swap slot of a swapped one.
 */
public final class PageTableEntry {
  /** What a walk finds where no entry has been made. */
  public static final long NONE = 0;

  /** The page belongs to the address space. */
  public static final long VALID = 1;

  /** The page is in a frame. */
  public static final long PRESENT = 1 << 1;

  public static final long READ = 1 << 2;
  public static final long WRITE = 1 << 3;
  public static final long EXECUTE = 1 << 4;

  /** R: the page was used. */
  public static final long REFERENCED = 1 << 5;

  /** M: the page was written since it was loaded or written back. */
  public static final long MODIFIED = 1 << 6;

  /** The page is not present, and its content is in a swap slot. */
  public static final long SWAPPED = 1 << 7;

  /** Until it is swapped, the page comes from a file and is not zero-filled. */
  public static final long FILE = 1 << 8;

  /** All processes have the same page here. */
  public static final long SHARED = 1 << 9;

  public static final long ALL_RIGHTS = READ | WRITE | EXECUTE;

  private static final long LASTING = VALID | ALL_RIGHTS | FILE | SHARED;
  private static final int PLACE_SHIFT = 16;

  private PageTableEntry() {}

  /** Whether all of these flags are set. */
  public static boolean has(long entry, long flags) {
    return (entry & flags) == flags;
  }

  /** The frame of a present page, or the slot of a swapped one. */
  public static int place(long entry) {
    return (int) (entry >>> PLACE_SHIFT);
  }

  /** The entry once its page is loaded into a frame. */
  public static long inFrame(long entry, int frame) {
    return (entry & LASTING) | PRESENT | (long) frame << PLACE_SHIFT;
  }

  /** The entry once its page is evicted; the slot is negative if swap holds no copy. */
  public static long evicted(long entry, int slot) {
    return (entry & LASTING) | ((SWAPPED | (long) slot << PLACE_SHIFT) & ~(slot >> 31));
  }

  /** The protection bits as {@code rw-}. */
  public static String rights(long entry) {
    return (has(entry, READ) ? "r" : "-")
        + (has(entry, WRITE) ? "w" : "-")
        + (has(entry, EXECUTE) ? "x" : "-");
  }

  /** Reads rights such as {@code rx} or {@code r-x}, in lower case; negative if it is none. */
  public static long parseRights(String text) {
    if (!text.matches("[rwx-]{1,3}")) {
      return -1;
    }
    return (text.contains("r") ? READ : 0)
        | (text.contains("w") ? WRITE : 0)
        | (text.contains("x") ? EXECUTE : 0);
  }
}
