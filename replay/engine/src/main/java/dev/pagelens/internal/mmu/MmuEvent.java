package dev.pagelens.internal.mmu;

import dev.pagelens.internal.mmu.cache.CacheLookup;
import org.jspecify.annotations.Nullable;

/** Something that happened during one reference. Pages are named as the user spelled them. */
public sealed interface MmuEvent {
  /** Another process began to run. */
  record Switched() implements MmuEvent {}

  /** Virtual caches held the data, so the TLB was not asked. */
  record Untranslated() implements MmuEvent {}

  /** The TLB was asked; {@code level} held the page, or is 0 if none did. */
  record TlbAsked(int level, long entry) implements MmuEvent {}

  /** A walk read this many entries, and found this one. */
  record Walked(long accesses, long entry) implements MmuEvent {}

  /** The first level of the TLB took the page, in place of another or of none. */
  record TlbFilled(@Nullable String replaced) implements MmuEvent {}

  /** The page lies in no region. */
  record SegmentationFault() implements MmuEvent {}

  /** The entry's rights forbid the access. */
  record ProtectionFault(long entry) implements MmuEvent {}

  /** The page is valid but not present. */
  record PageFault() implements MmuEvent {}

  /**
   * A page left its frame.
   *
   * @param slot where it was written, if it was dirty
   */
  record Evicted(String page, int frame, String reason, boolean dirty, int slot, boolean inTlb)
      implements MmuEvent {}

  /** The policy wrote a page back without evicting it. It may be evicted later in the step. */
  record Cleaned(String page, int frame, int slot) implements MmuEvent {}

  /** The page came into a frame; {@code slot} holds only for a page from swap. */
  record Loaded(PageSource source, int slot, int frame) implements MmuEvent {}

  /**
   * A shared page was in memory already, and was mapped for this process.
   *
   * @param displaced the mapping that an inverted table had to give up
   */
  record Mapped(int frame, @Nullable String displaced) implements MmuEvent {}

  /** A write set the M bit in the page table. */
  record Modified() implements MmuEvent {}

  /** A cache was asked for a line. */
  record CacheAsked(CacheLookup lookup) implements MmuEvent {}
}
