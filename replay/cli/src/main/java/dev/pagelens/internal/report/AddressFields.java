package dev.pagelens.internal.report;

import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;

/** Cuts the addresses of a step into labelled fields. */
final class AddressFields {
  /**
   * A part of an address.
   *
   * @param bits empty where the part is no field of bits, as with pages of 100 bytes
   */
  record Field(String label, String value, String bits) {}

  private AddressFields() {}

  static List<Field> virtual(TableSpec spec, MmuStep step) {
    boolean binary = hasBits(spec, step);
    int levels = spec.levels().size();
    List<Field> fields = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      long index = spec.indexBits(step.number(), level);
      fields.add(
          new Field(
              levels == 1 ? "page" : "level " + (level + 1),
              levels == 1 ? ClippedText.name(step.page()) : Numerals.decimal(index),
              binary ? Numerals.binary(index, spec.levels().get(level)) : ""));
    }
    return withOffset(fields, spec, step);
  }

  /** None for an illegal access. */
  static List<Field> physical(MmuSetup setup, MmuStep step) {
    if (step.frame() < 0) {
      return List.of();
    }
    TableSpec spec = setup.machine().table();
    boolean binary = hasBits(spec, step);
    String bits =
        binary
            ? Numerals.binary(step.frame(), Math.max(1, Numerals.width(setup.frames() - 1L)))
            : "";
    return withOffset(
        new ArrayList<>(List.of(new Field("frame", Integer.toString(step.frame()), bits))),
        spec,
        step);
  }

  private static boolean hasBits(TableSpec spec, MmuStep step) {
    return step.address() != null && Long.bitCount(spec.pageSize()) == 1;
  }

  private static List<Field> withOffset(List<Field> fields, TableSpec spec, MmuStep step) {
    if (step.address() != null) {
      String bits =
          hasBits(spec, step)
              ? Numerals.binary(step.offset(), TableSpec.offsetBits(spec.pageSize()))
              : "";
      fields.add(new Field("offset", Long.toString(step.offset()), bits));
    }
    return fields;
  }
}
