package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Numerals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One address, split and, where there is a table, walked.
 *
 * @param right the one that the access needs, as in an {@link PageTableEntry}
 * @param indexes the page number's part for each level
 * @param frame null unless the address translates, or its fault gets a free frame
 * @param value the byte at the physical address, if the sheet shows it
 */
public record Translation(
    long address,
    long right,
    long page,
    long offset,
    List<Long> indexes,
    List<WalkedEntry> probes,
    Outcome outcome,
    @Nullable Long frame,
    @Nullable Long physicalAddress,
    @Nullable Integer value) {

  /** How a translation ends. */
  public enum Outcome {
    /** There was no table to walk. */
    SPLIT,
    TRANSLATED,
    PAGE_FAULT,
    SEGMENTATION_FAULT,
    PROTECTION_FAULT,
    /** The address lies within a segment that is not in memory. */
    MISSING_SEGMENT
  }

  public static Translation of(
      long address, long right, TableSpec spec, @Nullable GivenTable table) {
    if (Numerals.width(address) > spec.addressBits()) {
      throw new BadInputException(
          "the address "
              + Numerals.decimal(address)
              + " needs "
              + Numerals.width(address)
              + " bits, but addresses have "
              + spec.addressBits()
              + "; check it, and the size of the address space");
    }
    long page = Long.divideUnsigned(address, spec.pageSize());
    long offset = Long.remainderUnsigned(address, spec.pageSize());
    List<Long> indexes = new ArrayList<>();
    for (int level = 0; level < spec.levels().size(); level++) {
      indexes.add(spec.index(page, level));
    }
    if (table == null) {
      return new Translation(
          address, right, page, offset, indexes, List.of(), Outcome.SPLIT, null, null, null);
    }
    List<WalkedEntry> probes = table.walk(page);
    WalkedEntry last = probes.get(probes.size() - 1);
    Outcome outcome = outcome(last, right);
    Long frame = outcome == Outcome.TRANSLATED ? last.frame() : null;
    Long physical = frame == null ? null : physical(frame, spec.pageSize(), offset);
    Integer value = physical == null ? null : table.byteAt(physical);
    return new Translation(
        address, right, page, offset, indexes, probes, outcome, frame, physical, value);
  }

  /** This page fault, once it has been served with a frame. */
  Translation loadedInto(long freeFrame, long pageSize) {
    long physical = physical(freeFrame, pageSize, offset);
    return new Translation(
        address, right, page, offset, indexes, probes, outcome, freeFrame, physical, null);
  }

  private static Outcome outcome(WalkedEntry entry, long right) {
    if (entry.state() == WalkedEntry.State.INVALID || entry.state() == WalkedEntry.State.MISSING) {
      return Outcome.SEGMENTATION_FAULT;
    }
    if (!PageTableEntry.has(entry.rights(), right)) {
      return Outcome.PROTECTION_FAULT;
    }
    return entry.state() == WalkedEntry.State.ABSENT ? Outcome.PAGE_FAULT : Outcome.TRANSLATED;
  }

  private static long physical(long frame, long pageSize, long offset) {
    BigInteger address =
        Numerals.unsigned(frame)
            .multiply(BigInteger.valueOf(pageSize))
            .add(BigInteger.valueOf(offset));
    if (address.bitLength() > Long.SIZE) {
      throw new BadInputException(
          "frame "
              + Numerals.decimal(frame)
              + " lies beyond 64-bit physical addresses; check the table");
    }
    return address.longValue();
  }
}
