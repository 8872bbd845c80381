package dev.pagelens.internal.mmu.cache;

/** The reference that is going through the caches. One object serves for all of them. */
final class CacheRequest {
  int page;
  int site;

  // Where the page starts.
  long virtualBase;
  long physicalBase;
}
