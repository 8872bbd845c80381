package dev.pagelens.internal.view.calibration;

import dev.pagelens.internal.calibration.Calibration;
import dev.pagelens.internal.calibration.Figure;
import dev.pagelens.internal.mmu.timing.MachineFile;
import dev.pagelens.internal.mmu.timing.TimedMachine;
import java.util.ArrayList;
import java.util.List;

/** The text of a machine file, with comments on what each key means and how sure its value is. */
public final class MachineFileText {
  private MachineFileText() {}

  /** The whole file. */
  public static String of(Calibration measured) {
    List<String> lines = new ArrayList<>();
    lines.add("# A computer, as pagelens calibrate measured it. Use it with --machine FILE.");
    measured.doubts().forEach(doubt -> lines.add("# " + doubt));
    lines.add("version = " + MachineFile.VERSION);
    lines.add(key("line-size", size(measured.lineBytes()), "assumed"));
    lines.add(key("page-size", size(measured.pageSize()), "assumed"));
    for (Calibration.CacheFigures cache : measured.caches()) {
      lines.add("\n[[cache]]");
      lines.add(key("size", size((long) cache.bytes().value()), cache.bytes()));
      lines.add(key("latency", time(cache.nanos().value()), cache.nanos()));
    }
    lines.add("\n[memory]");
    lines.add(key("latency", time(measured.memoryNanos().value()), measured.memoryNanos()));
    Figure bandwidth = measured.gigabytesPerSecond();
    lines.add(key("gigabytes-per-second", FigureRow.digits(bandwidth.value()), bandwidth));
    lines.add("\n[tlb]");
    lines.add(key("entries", Math.round(measured.tlbEntries().value()), measured.tlbEntries()));
    lines.add(key("walk-time", time(measured.walkNanos().value()), measured.walkNanos()));
    lines.add(key("walks-at-once", Math.round(measured.walkers().value()), measured.walkers()));

    TimedMachine.Core core = measured.core();
    lines.add("\n[core]");
    lines.add(key("misses-at-once", core.overlap(), measured.overlap()));
    lines.add(key("conflict-time", time(core.conflictNanos()), measured.conflictNanos()));
    lines.add(key("window", core.window(), "assumed: accesses that may be unfinished"));
    lines.add(key("longest-stride", core.longestStride(), "assumed: bytes, for the prefetcher"));
    lines.add(key("access-time", time(core.accessNanos()), "assumed: to issue one access"));
    lines.add(
        key(
            "round-time",
            time(core.cycleNanos()),
            "assumed: one cycle, the shortest round of a loop"));
    return String.join("\n", lines) + "\n";
  }

  private static String key(String name, Object value, Figure figure) {
    return key(name, value, FigureRow.certainty(figure));
  }

  private static String key(String name, Object value, String comment) {
    return String.format("%-28s # %s", name + " = " + value, comment);
  }

  private static String size(long bytes) {
    return '"' + MachineFile.spell(bytes) + '"';
  }

  private static String time(double nanos) {
    return '"' + FigureRow.digits(nanos) + "ns\"";
  }
}
