package dev.pagelens.internal.view.system;

import dev.pagelens.internal.system.result.ProcessCounter;
import dev.pagelens.internal.system.result.ProcessCounts;
import dev.pagelens.internal.system.result.ProcessResult;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What a run of the paging system did, in sentences. */
public final class SystemSummary {
  private SystemSummary() {}

  /** A sentence on the CPU and disk, and one on each mechanism that did something. */
  public static List<String> of(SystemResult result) {
    ProcessCounts all = result.totals();
    List<String> lines = new ArrayList<>();
    lines.add(
        "CPU utilisation is "
            + SystemWords.percent(result.cpuUtilization())
            + "; the kernel takes "
            + Amounts.percent(result.overhead(), result.elapsed())
            + " more, with "
            + Amounts.count(result.contextSwitches())
            + (result.contextSwitches() == 1 ? " context switch." : " context switches."));
    list(
        lines,
        "Disk, busy " + SystemWords.percent(result.diskUtilization()) + " of the time",
        new Object[] {
          result.diskRequests(), result.diskRequests() == 1 ? "request" : "requests",
          all.get(ProcessCounter.FILE_READS), "read from files",
          all.get(ProcessCounter.FILE_WRITES), "written to files",
          result.peakSwap(), "in swap at most"
        });
    list(
        lines,
        "Faults",
        new Object[] {
          all.get(ProcessCounter.ZERO_FILLS), "filled with zeros",
          all.get(ProcessCounter.COPIES), "copied on write",
          all.get(ProcessCounter.SHARED_FAULTS), "found shared",
          all.get(ProcessCounter.RECLAIMS), "reclaimed from the free list",
          all.get(ProcessCounter.FRAME_WAITS), "waited for a frame"
        });
    pair(lines, "Page daemon", result.scanned(), "scanned", result.freed(), "freed");
    pair(
        lines,
        "Prepaged",
        all.get(ProcessCounter.PREPAGED_USEFUL),
        "useful",
        all.get(ProcessCounter.PREPAGED_WASTED),
        "wasted");
    pair(
        lines,
        "Compressed memory",
        all.get(ProcessCounter.COMPRESSIONS),
        "in",
        all.get(ProcessCounter.EXPANSIONS),
        "expanded");
    pair(
        lines,
        "TLB",
        all.get(ProcessCounter.TLB_HITS),
        "hit",
        all.get(ProcessCounter.TLB_MISSES),
        "missed");
    if (all.get(ProcessCounter.SUSPENSIONS) > 0) {
      lines.add(
          "Load control swapped a process out "
              + Amounts.count(all.get(ProcessCounter.SUSPENSIONS), "time")
              + ".");
    }
    list(
        lines,
        "Instructions",
        new Object[] {
          all.get(ProcessCounter.RESTARTS),
          all.get(ProcessCounter.RESTARTS) == 1 ? "restart" : "restarts",
          all.get(ProcessCounter.WRONG_COPIES),
          "with a wrong result"
        });
    for (ProcessResult process : result.processes()) {
      if (process.minimumFrames() > 1) {
        lines.add(
            process.name()
                + " needs at least "
                + Amounts.count(process.minimumFrames(), "frame")
                + ", since one of its instructions uses that many pages.");
      }
      switch (process.ending()) {
        case ILLEGAL_ACCESS -> lines.add(process.name() + " was killed for an illegal access.");
        case OUT_OF_MEMORY -> lines.add(process.name() + " was killed when swap space ran out.");
        case STUCK ->
            lines.add(process.name() + " was killed because one instruction kept faulting.");
        case NEVER_STARTED -> lines.add(process.name() + " never started: its parent ended first.");
        case EXITED -> {}
      }
    }
    return lines;
  }

  /** A sentence of those counts, each followed by its words, that are not 0. */
  private static void list(List<String> lines, String label, Object[] countsAndWords) {
    StringJoiner line = new StringJoiner(", ", label + ": ", ".").setEmptyValue("");
    for (int i = 0; i < countsAndWords.length; i += 2) {
      long count = ((Number) countsAndWords[i]).longValue();
      if (count > 0) {
        line.add(Amounts.count(count) + " " + countsAndWords[i + 1]);
      }
    }
    if (line.length() > 0) {
      lines.add(line.toString());
    }
  }

  private static void pair(
      List<String> lines,
      String label,
      long first,
      String firstWord,
      long second,
      String secondWord) {
    if (first + second > 0) {
      lines.add(
          label
              + ": "
              + Amounts.count(first)
              + " "
              + firstWord
              + ", "
              + Amounts.count(second)
              + " "
              + secondWord
              + ".");
    }
  }
}
