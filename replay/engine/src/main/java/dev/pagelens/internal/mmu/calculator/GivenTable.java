package dev.pagelens.internal.mmu.calculator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page table from an exercise sheet. */
public interface GivenTable {
  /** The entries on the way to a page, up to the first that is not present. */
  List<WalkedEntry> walk(long page);

  /** Whether an entry is known to hold this frame. */
  default boolean usesFrame(long frame) {
    return false;
  }

  /** The byte at a physical address, if the sheet shows it. */
  default @Nullable Integer byteAt(long address) {
    return null;
  }
}
