package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.calculator.Translation.Outcome;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * A logical address on its way through a segment table, and then through paging if there is any.
 *
 * @param segment null if the table has no such segment
 * @param displacement the distance from the base: the offset, or negative if the segment grows down
 * @param within whether the offset lies within the segment's length
 * @param linearAddress the base plus the displacement; null unless the access got that far
 * @param paging null unless the access got to a page table
 */
public record SegmentTranslation(
    SegmentAddress address,
    @Nullable Segment segment,
    long displacement,
    boolean within,
    @Nullable Long linearAddress,
    @Nullable Translation paging,
    Outcome outcome) {

  /**
   * Checks the length and then the rights.
   *
   * @param linearTable the page table that base + offset goes through, as on x86; null if none
   */
  public static SegmentTranslation of(
      SegmentAddress address,
      SegmentTable table,
      TableSpec spec,
      @Nullable GivenTable linearTable,
      FreeFrameList free) {
    Segment segment = table.find(address.segment());
    if (segment == null) {
      return new SegmentTranslation(
          address, null, 0, false, null, null, Outcome.SEGMENTATION_FAULT);
    }
    long displacement = displacement(address, segment);
    Long length = segment.length();
    // Below a base, the bytes of a segment of length n lie at -n to -1.
    boolean within =
        length == null
            || Long.compareUnsigned(segment.growsDown() ? ~displacement : displacement, length) < 0;
    Long base = segment.base();
    Outcome refusal =
        !within
            ? Outcome.SEGMENTATION_FAULT
            : !PageTableEntry.has(segment.rights(), address.right())
                ? Outcome.PROTECTION_FAULT
                : base == null && segment.pages() == null ? Outcome.MISSING_SEGMENT : null;
    if (refusal != null) {
      return new SegmentTranslation(address, segment, displacement, within, null, null, refusal);
    }
    Long linear = base == null ? null : sum(base, displacement, segment.growsDown(), address);
    GivenTable pages = base == null ? segment.pages() : linearTable;
    Translation paging =
        pages == null
            ? null
            : free.translate(
                linear == null ? address.offset() : linear, address.right(), spec, pages);
    return new SegmentTranslation(
        address,
        segment,
        displacement,
        true,
        linear,
        paging,
        paging == null ? Outcome.TRANSLATED : paging.outcome());
  }

  private static long displacement(SegmentAddress address, Segment segment) {
    if (!segment.growsDown()) {
      return address.offset();
    }
    if (address.offsetBits() == 0) {
      throw Advice.of(
              "segment "
                  + address.segment()
                  + " grows down from its largest offset, which is not known",
              Remedy.add("segment-split", "2+12", "with the bits of segment and offset"))
          .refusal();
    }
    return address.offset() - (1L << address.offsetBits());
  }

  private static long sum(long base, long displacement, boolean down, SegmentAddress address) {
    long sum = base + displacement;
    if (down != (Long.compareUnsigned(sum, base) < 0)) {
      throw new BadInputException(
          address + " leads to an address below 0 or beyond 64 bits; check the segment's base");
    }
    return sum;
  }

  /** Null unless the access reaches memory. */
  public @Nullable Long physicalAddress() {
    return paging == null ? linearAddress : paging.physicalAddress();
  }
}
