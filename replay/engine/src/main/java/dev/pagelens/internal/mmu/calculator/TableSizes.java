package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.mmu.HardwarePreset;
import dev.pagelens.internal.mmu.table.AddressSplit;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.mmu.table.TableSpec;
import java.math.BigInteger;

/**
 * What follows from the shape of an address space, before any address is given.
 *
 * @param widthKnown false if the user did not say how wide an address is, and 64 bits stand in
 * @param frames 0 if not given
 */
public record TableSizes(TableSpec spec, boolean widthKnown, long frames) {
  /** Whether page number and offset are fields of bits. */
  public boolean binary() {
    return Long.bitCount(spec.pageSize()) == 1;
  }

  /** Whether memory has this frame, as far as its size is known. */
  public boolean holds(long frame) {
    return frames == 0 || Long.compareUnsigned(frame, frames) < 0;
  }

  public int offsetBits() {
    return TableSpec.offsetBits(spec.pageSize());
  }

  public int pageBits() {
    return spec.addressBits() - offsetBits();
  }

  public BigInteger linearTableBytes() {
    return spec.pages().multiply(BigInteger.valueOf(spec.entryBytes()));
  }

  /** The split that makes each table fit a page; only for a {@link #binary} page size. */
  public AddressSplit splitIntoPages() {
    return HardwarePreset.TEXTBOOK
        .table(TableKind.MULTI_LEVEL, spec.addressBits(), spec.pageSize(), spec.entryBytes())
        .split();
  }

  public BigInteger memoryBytes() {
    return BigInteger.valueOf(frames).multiply(BigInteger.valueOf(spec.pageSize()));
  }

  public int physicalAddressBits() {
    return memoryBytes().subtract(BigInteger.ONE).bitLength();
  }

  public BigInteger invertedTableBytes() {
    return BigInteger.valueOf(frames).multiply(BigInteger.valueOf(spec.entryBytes()));
  }
}
