package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.AccessTime;
import dev.pagelens.internal.mmu.LineCounts;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.mmu.PagingCounts;
import dev.pagelens.internal.mmu.cache.CacheCounts;
import dev.pagelens.internal.mmu.cache.MissCounts;
import dev.pagelens.internal.mmu.cache.TlbCounts;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Durations;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.TextTable;
import java.util.ArrayList;
import java.util.List;

/** The summary of one machine, in the order that an access meets its parts. */
public final class MmuText {
  private static final int MOST_LINES = 10;
  private static final int LABEL_WIDTH = 12;

  private MmuText() {}

  public static void print(Terminal terminal, Input input, MmuResult result) {
    terminal.line(MachineWords.string(input, result));
    terminal.line();
    fact(terminal, "Machine", MachineWords.hardware(result.machine()));
    fact(terminal, "Memory", MachineWords.memory(result));
    if (input.hasProcesses()) {
      fact(terminal, "Switches", Amounts.count(result.switches()));
    }
    translation(terminal, result);
    faults(terminal, result);
    caches(terminal, result);
    time(terminal, result.time());
    lines(terminal, result);
  }

  static void fact(Terminal terminal, String label, String text) {
    terminal.paragraph(TerminalText.left(label, LABEL_WIDTH), text);
  }

  private static void translation(Terminal terminal, MmuResult result) {
    String label = "TLB";
    for (TlbCounts level : result.tlb()) {
      int entries = level.spec().geometry().entries();
      fact(
          terminal,
          label,
          Amounts.count(entries)
              + (entries == 1 ? " entry, " : " entries, ")
              + level.spec().geometry().describe()
              + ", reach "
              + Amounts.bytes(level.spec().reach(result.machine().pageSize()))
              + ": "
              + Amounts.count(level.hits(), "hit")
              + " ("
              + Amounts.percent(level.hits(), level.lookups())
              + "), "
              + Amounts.count(level.misses(), "miss")
              + (level.flushes() > 0 ? ", flushed " + Amounts.count(level.flushes(), "time") : ""));
      label = "TLB level 2";
    }
    MmuResult.Walks walks = result.walks();
    fact(
        terminal,
        "Page table",
        result.machine().table().describe()
            + " of "
            + MachineWords.bytes(walks.tableBytes())
            + ": "
            + Amounts.count(walks.count(), "walk")
            + ", "
            + Amounts.decimal(walks.accessesPerWalk(), 2)
            + " accesses each");
  }

  private static void faults(Terminal terminal, MmuResult result) {
    PagingCounts paging = result.paging();
    fact(
        terminal,
        "Faults",
        Amounts.count(paging.faults())
            + " ("
            + Amounts.percent(paging.faults(), result.references())
            + "): "
            + Amounts.count(paging.zeroFills())
            + " zero-filled, "
            + Amounts.count(paging.fileReads())
            + " read from a file, "
            + Amounts.count(paging.swapIns())
            + " read from swap");
    if (paging.evictions() + paging.writebacks() > 0) {
      fact(
          terminal,
          "Evictions",
          Amounts.count(paging.evictions())
              + ", with "
              + Amounts.count(paging.writebacks(), "write-back")
              + (paging.writebacks() > 0
                  ? " to " + Amounts.count(paging.swapSlots(), "swap slot")
                  : ""));
    }
    if (result.setup().regions().declared()) {
      fact(
          terminal,
          "Illegal",
          Amounts.count(result.segmentationFaults(), "segmentation fault")
              + ", "
              + Amounts.count(result.protectionFaults(), "protection fault"));
    }
  }

  private static void caches(Terminal terminal, MmuResult result) {
    TextTable counts =
        new TextTable()
            .left("Cache")
            .right(
                "Hits",
                "Misses",
                "Miss rate",
                "Compulsory",
                "Capacity",
                "Conflict",
                "Evictions",
                "Write-backs");
    boolean any = false;
    for (CacheCounts cache : result.caches()) {
      if (cache.lookups() > 0) {
        any = true;
        MissCounts misses = cache.misses();
        fact(
            terminal,
            cache.spec().name() + " cache",
            Amounts.bytes(cache.spec().bytes())
                + " in lines of "
                + Amounts.bytes(cache.spec().lineBytes())
                + ", "
                + MachineWords.organisation(cache.spec())
                + (cache.flushes() > 0
                    ? ", flushed " + Amounts.count(cache.flushes(), "time")
                    : ""));
        counts.row(
            cache.spec().name(),
            cache.hits(),
            misses.total(),
            Amounts.percent(misses.total(), cache.lookups()),
            misses.compulsory(),
            misses.capacity(),
            misses.conflict(),
            cache.evictions(),
            cache.writebacks());
      }
    }
    if (any) {
      terminal.line();
      counts.print(terminal);
    }
  }

  private static void time(Terminal terminal, AccessTime time) {
    TextTable table =
        new TextTable().left("Time spent on").right("Count", "Each", "Per reference", "Share");
    for (AccessTime.Part part : time.parts()) {
      if (part.nanos() > 0) {
        table.row(
            part.name(),
            part.count(),
            Durations.brief(part.nanosEach()),
            Durations.brief(time.perReference(part)),
            MachineWords.share(time.share(part)));
      }
    }
    terminal.line();
    table.print(terminal);
    terminal.line();
    terminal.line("Effective access time: " + TimeWords.exact(time.effectiveNanos()));
  }

  private static void lines(Terminal terminal, MmuResult result) {
    List<LineCounts> lines = result.lines().stream().filter(line -> line.allMisses() > 0).toList();
    if (lines.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable()
            .left("Line", "Method")
            .right("References", result.tlb().isEmpty() ? "Walks" : "TLB misses", "Faults");
    List<Integer> used = new ArrayList<>();
    for (CacheCounts cache : result.caches()) {
      if (cache.lookups() > 0) {
        used.add(result.caches().indexOf(cache));
        table.right(cache.spec().name() + " misses");
      }
    }
    for (LineCounts line : lines.subList(0, Math.min(MOST_LINES, lines.size()))) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  line.label(),
                  line.method(),
                  line.references(),
                  result.tlb().isEmpty() ? line.walks() : line.tlbMisses(),
                  line.faults()));
      used.forEach(cache -> cells.add(line.misses().get(cache).total()));
      table.row(cells.toArray());
    }
    terminal.line();
    table.print(terminal);
    if (lines.size() > MOST_LINES) {
      terminal.line(
          "and " + Amounts.count(lines.size() - MOST_LINES, "more line") + "; --json lists all");
    }
  }
}
