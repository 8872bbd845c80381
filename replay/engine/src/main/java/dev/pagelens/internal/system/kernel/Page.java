package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.result.ProcessCounter;
import org.jspecify.annotations.Nullable;

/** A page's contents, wherever they are, and the page-table entries that share them. */
final class Page {
  static final int NONE = -1;

  /** Whether it is part of a file, and so is written there and never needs swap space. */
  final boolean ofFile;

  /** Whether a file holds its contents, as it does for a program's data until the first write. */
  boolean inFile;

  /** Its frame; that of a page on the free list still holds it. */
  int frame = NONE;

  /** Whether it is in a frame that is in use. */
  boolean resident;

  /** The swap slot that holds an up-to-date copy. */
  int slot = NONE;

  /** Whether it holds a page table or user structure, which no policy may evict. */
  boolean locked;

  /** Whether the disk has no up-to-date copy. */
  boolean dirty;

  /** Whether it is in the backing store's list of resident pages that have a slot. */
  boolean listed;

  /** The R bit, for the page daemon. */
  boolean referenced;

  /** When the read that brings it in ends. */
  long readyAt;

  /** Who is charged for its traffic: the last to load or dirty it. */
  ProcessControlBlock owner;

  /** For whom it was brought in unasked, until it is used. */
  @Nullable ProcessControlBlock prepagedFor;

  /** The pool that holds it or last held it, and its id there. */
  @Nullable FramePool pool;

  int poolId;

  /** The reverse map: a list through {@link PageMapping#nextSharer}, and its length. */
  @Nullable PageMapping firstSharer;

  int shareCount;

  /** The entry that left it last, which names a file's page that stays on the free list. */
  @Nullable PageMapping lastSharer;

  Page(ProcessControlBlock owner, boolean ofFile, boolean inFile) {
    this.owner = owner;
    this.ofFile = ofFile;
    this.inFile = inFile;
  }

  /** Whether a fault on it must read the disk. */
  boolean onDiskOnly() {
    return frame == NONE && !dirty && (inFile || slot != NONE);
  }

  /** Whether it was never written and has no file, so that a frame of zeros will do. */
  boolean zero() {
    return frame == NONE && !dirty && !inFile && slot == NONE;
  }

  /** If it was prepaged, counts it as useful or as wasted, once. */
  void endPrepaging(ProcessCounter outcome) {
    if (prepagedFor != null) {
      prepagedFor.counts.add(outcome);
      prepagedFor = null;
    }
  }

  void share(PageMapping entry) {
    entry.nextSharer = firstSharer;
    firstSharer = entry;
    shareCount++;
  }

  void unshare(PageMapping entry) {
    if (firstSharer == entry) {
      firstSharer = entry.nextSharer;
    }
    for (PageMapping each = firstSharer; each != null; each = each.nextSharer) {
      if (each.nextSharer == entry) {
        each.nextSharer = entry.nextSharer;
      }
    }
    shareCount--;
    lastSharer = entry;
  }

  /** Makes every sharer's next reference trap, so that the kernel sees it. */
  void protect() {
    for (PageMapping each = firstSharer; each != null; each = each.nextSharer) {
      each.allow(EntryColumns.TRAP);
    }
  }

  /** The entry of a process that is in memory, other than this one; null if there is none. */
  @Nullable PageMapping activeSharerBesides(ProcessControlBlock process) {
    PageMapping each = firstSharer;
    while (each != null && (each.process == process || !each.process.active())) {
      each = each.nextSharer;
    }
    return each;
  }
}
