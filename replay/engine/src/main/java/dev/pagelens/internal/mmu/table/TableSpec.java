package dev.pagelens.internal.mmu.table;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Amounts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The shape of an address space and of its page tables.
 *
 * @param levels the bits of the page number that index each level, from the top; one level unless
 *     the kind is multi-level
 */
public record TableSpec(
    TableKind kind, int addressBits, long pageSize, List<Integer> levels, int entryBytes) {

  /**
   * Tables whose levels, if there are several, take this many bits each; the top takes the rest.
   */
  public static TableSpec of(
      TableKind kind, int addressBits, long pageSize, int bitsPerLevel, int entryBytes) {
    int pageBits = addressBits - offsetBits(pageSize);
    if (pageBits < 1) {
      throw new BadInputException(
          "a page of "
              + Amounts.bytes(pageSize)
              + " leaves no bit of a "
              + addressBits
              + "-bit address for the page number; choose a smaller page size or more address bits");
    }
    if (kind == TableKind.MULTI_LEVEL && Long.bitCount(pageSize) != 1) {
      throw new BadInputException(
          "a multi-level table splits an address by bits, which a page of "
              + Amounts.count(pageSize, "byte")
              + " does not allow; choose a power of two for the page size, or a linear table");
    }
    List<Integer> levels = new ArrayList<>();
    for (; kind == TableKind.MULTI_LEVEL && pageBits > bitsPerLevel; pageBits -= bitsPerLevel) {
      levels.add(bitsPerLevel);
    }
    levels.add(0, pageBits);
    return new TableSpec(kind, addressBits, pageSize, List.copyOf(levels), entryBytes);
  }

  /** Tables with the levels that the user chose. */
  public static TableSpec of(AddressSplit split, int entryBytes) {
    TableKind kind = split.levels().size() > 1 ? TableKind.MULTI_LEVEL : TableKind.LINEAR;
    return new TableSpec(kind, split.addressBits(), split.pageSize(), split.levels(), entryBytes);
  }

  /** The bits of an offset, rounded down where the page size is no power of two. */
  public static int offsetBits(long pageSize) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(pageSize);
  }

  public AddressSplit split() {
    return new AddressSplit(levels, offsetBits(pageSize));
  }

  /** The pages in an address space. */
  public BigInteger pages() {
    BigInteger size = BigInteger.valueOf(pageSize);
    return BigInteger.ONE.shiftLeft(addressBits).add(size).subtract(BigInteger.ONE).divide(size);
  }

  /** The size of one table at a level. */
  public BigInteger tableBytes(int level) {
    BigInteger entries = levels.size() == 1 ? pages() : BigInteger.ONE.shiftLeft(levels.get(level));
    return entries.multiply(BigInteger.valueOf(entryBytes));
  }

  /** A page's index at a level. The top level keeps any higher bits, so no two pages collide. */
  public long index(long number, int level) {
    long index = number;
    for (int below = levels.size() - 1; below > level; below--) {
      index >>>= levels.get(below);
    }
    return level == 0 ? index : index & ((1L << levels.get(level)) - 1);
  }

  /** The bits of a page number that lie below a level's index. */
  public int bitsBelow(int level) {
    return levels.subList(level + 1, levels.size()).stream().mapToInt(Integer::intValue).sum();
  }

  /**
   * The index as the hardware sees it. A kernel address repeats its top bit above the top index.
   */
  public long indexBits(long number, int level) {
    long index = index(number, level);
    return levels.size() == 1 ? index : index & ((1L << levels.get(level)) - 1);
  }

  /** In words, such as "2-level table (10+10+12 bits)". */
  public String describe() {
    return switch (kind) {
      case LINEAR -> "linear table";
      case MULTI_LEVEL -> levels.size() + "-level table (" + split() + " bits)";
      case INVERTED -> "inverted table";
      case HASHED -> "hashed inverted table";
    };
  }
}
