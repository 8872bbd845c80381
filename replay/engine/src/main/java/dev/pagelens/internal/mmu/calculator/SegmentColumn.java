package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.internal.input.table.ColumnName;

/** The columns of a segment table. */
enum SegmentColumn implements ColumnName {
  SEGMENT("segment, seg, segment name"),
  BASE("base, base address, start, start address, starting address"),
  LENGTH("length, limit, size, bound, bounds"),
  RIGHTS("rights, protection, prot, access, permissions"),
  PRESENT("present, in memory"),
  GROWS("grows, growth, direction, grows positive"),
  PAGE("page, virtual page, vpn"),
  FRAME("frame, page frame, pfn, ppn");

  private final String headings;

  SegmentColumn(String headings) {
    this.headings = headings;
  }

  @Override
  public String headings() {
    return headings;
  }
}
