package dev.pagelens.internal.mmu;

/** Where a page fault gets its page. */
public enum PageSource {
  ZERO_FILL,
  FILE,
  SWAP
}
