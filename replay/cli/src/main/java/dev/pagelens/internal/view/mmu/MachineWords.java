package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.Hardware;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.text.Amounts;
import java.math.BigInteger;

/** Phrases that the views of a machine share. */
public final class MachineWords {
  private MachineWords() {}

  /** Such as "x86-64 with 48-bit addresses and pages of 4 KB". */
  public static String hardware(Hardware machine) {
    return machine.preset().word()
        + " with "
        + machine.table().addressBits()
        + "-bit addresses and pages of "
        + Amounts.bytes(machine.pageSize());
  }

  static String string(Input input, MmuResult result) {
    return input.name()
        + ": "
        + Amounts.count(result.references(), "reference")
        + " to "
        + Amounts.count(result.pages(), "page");
  }

  static String memory(MmuResult result) {
    MmuSetup setup = result.setup();
    if (setup.policy().variableMemory()) {
      return "as many frames as " + setup.policy().name() + " keeps";
    }
    BigInteger bytes =
        BigInteger.valueOf(setup.frames()).multiply(BigInteger.valueOf(setup.machine().pageSize()));
    String size = Amounts.count(setup.frames(), "frame") + " (" + bytes(bytes) + ")";
    return size
        + (setup.frames() >= result.pages()
            ? ", enough for every page"
            : ", replaced by " + setup.policy().name());
  }

  /** A cache's organisation, naming only the settings that are not the usual ones. */
  static String organisation(CacheSpec cache) {
    return cache.geometry().describe()
        + (cache.virtual() ? ", virtual" : "")
        + (cache.writeThrough() ? ", write-through" : "");
  }

  /** A size, as a power of two where it is beyond every unit. */
  static String bytes(BigInteger bytes) {
    return bytes.bitLength() < Long.SIZE
        ? Amounts.bytes(bytes.longValue())
        : (bytes.bitCount() == 1 ? "2^" : "over 2^") + (bytes.bitLength() - 1) + " bytes";
  }

  static String share(double share) {
    long whole = 1L << 50;
    return Amounts.percent((long) Math.ceil(share * whole), whole);
  }
}
