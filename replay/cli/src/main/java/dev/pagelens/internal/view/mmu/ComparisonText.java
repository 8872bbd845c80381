package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Durations;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TextTable;
import java.util.List;

/** One string on machines that differ in one thing, a row for each. */
public final class ComparisonText {
  private ComparisonText() {}

  public static void tables(Terminal terminal, Input input, List<MmuResult> results) {
    MmuResult first = results.get(0);
    terminal.line(MachineWords.string(input, first));
    terminal.line();
    MmuText.fact(terminal, "Machine", MachineWords.hardware(first.machine()));
    MmuText.fact(terminal, "Memory", MachineWords.memory(first));
    terminal.line();
    TextTable table =
        new TextTable()
            .left("Page table")
            .right("Size", "Walks", "Accesses per walk", "Faults", "Access time");
    for (MmuResult result : results) {
      table.row(
          result.machine().table().describe(),
          MachineWords.bytes(result.walks().tableBytes()),
          result.walks().count(),
          Amounts.decimal(result.walks().accessesPerWalk(), 2),
          result.paging().faults(),
          Durations.brief(result.time().effectiveNanos()));
    }
    table.print(terminal);
  }

  public static void pageSizes(Terminal terminal, Input input, List<MmuResult> results) {
    terminal.line(input.name() + " on " + results.get(0).machine().preset().word());
    terminal.line();
    TextTable table =
        new TextTable()
            .right(
                "Page size",
                "Pages",
                "Touched",
                "Frames",
                "Faults",
                "TLB reach",
                "TLB misses",
                "Walks",
                "Tables",
                "Access time");
    for (MmuResult result : results) {
      table.row(
          Amounts.bytes(result.machine().pageSize()),
          result.pages(),
          MachineWords.bytes(result.touchedBytes()),
          result.setup().policy().variableMemory() ? "varies" : result.setup().frames(),
          result.paging().faults(),
          Amounts.bytes(result.tlbReach()),
          result.tlb().isEmpty() ? 0 : result.tlb().get(0).misses(),
          result.walks().count(),
          MachineWords.bytes(result.walks().tableBytes()),
          Durations.brief(result.time().effectiveNanos()));
    }
    table.print(terminal);
    terminal.line();
    terminal.paragraph(
        "Touched is the memory that the pages fill, unused parts included. A fault is charged the"
            + " same time at every size, although a large page takes longer to clear or read.");
  }
}
