package dev.pagelens.internal.view.system;

import dev.pagelens.internal.system.config.PagingConfig;
import dev.pagelens.internal.system.config.SettingKey;
import dev.pagelens.internal.system.config.SystemConfig;
import dev.pagelens.internal.system.result.Ending;
import dev.pagelens.internal.system.result.LogEvent;
import dev.pagelens.internal.system.result.ProcessCounter;
import dev.pagelens.internal.system.result.ProcessCounts;
import dev.pagelens.internal.system.result.ProcessResult;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Durations;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** What the terminal and the report both say about a run. */
public final class SystemWords {
  private static final long SHARE_SCALE = 1_000_000_000;

  private SystemWords() {}

  /** A share from 0 to 1 as a percentage. */
  public static String percent(double share) {
    return Amounts.percent((long) Math.ceil(share * SHARE_SCALE), SHARE_SCALE);
  }

  /** A duration in a unit that suits it. */
  public static String time(long nanos) {
    return Durations.brief((double) nanos);
  }

  /** The memory and who manages it. */
  public static String machine(SystemConfig config) {
    String frames = Amounts.count(config.frames(), "frame");
    int compressed = config.storage().compressedFrames();
    frames += compressed == 0 ? "" : " and " + Amounts.count(compressed) + " for compressed pages";
    if (config.paging() instanceof PagingConfig.Local local) {
      return frames
          + ", local "
          + local.policy().name()
          + ", "
          + SettingKey.spell(local.allocation())
          + " allocation";
    }
    return frames
        + (config.paging() instanceof PagingConfig.Global global
            ? ", global " + global.policy().name()
            : ", page daemon");
  }

  /** The kind of load control, in words. */
  public static String control(String kind) {
    return switch (kind) {
      case "none" -> "no load control";
      case "swapper" -> "the swapper";
      case "pff" -> "fault-frequency control";
      default -> kind + " control";
    };
  }

  /**
   * Settings as the flags that repeat them; those that are off by default and here are left out.
   */
  public static String flags(Map<SettingKey, String> settings) {
    StringJoiner flags = new StringJoiner(" ");
    settings.forEach(
        (key, value) -> {
          if (!key.idleAt(value)) {
            String off = value.equals("false") ? "--no-" + SettingKey.spell(key) : key.flag();
            flags.add(key.label() == null ? off : key.flag() + "=" + value.replace(" ", ""));
          }
        });
    return flags.toString();
  }

  /** The head of the table of processes. */
  public static List<String> head(SystemResult result) {
    List<String> head =
        new ArrayList<>(
            List.of(
                "Process",
                "References",
                "Major",
                "Minor",
                "Swap in",
                "Swap out",
                "Resident",
                "Peak",
                "CPU",
                "Finished"));
    if (result.config().paging() instanceof PagingConfig.Local) {
      head.add(1, "Frames");
    }
    return head;
  }

  /** A row for each process, and one for all together. */
  public static List<List<Object>> rows(SystemResult result) {
    boolean local = result.config().paging() instanceof PagingConfig.Local;
    List<List<Object>> rows = new ArrayList<>();
    for (ProcessResult process : result.processes()) {
      List<Object> row = row(process.name(), local, process.share(), process.counts());
      boolean started = process.ending() != Ending.NEVER_STARTED;
      Collections.addAll(
          row,
          Amounts.decimal(process.meanResident(), 1),
          process.peakResident(),
          percent(process.cpuUtilization()),
          started ? time(process.finish()) : "never");
      rows.add(row);
    }
    if (rows.size() > 1) {
      List<Object> all = row("(all)", local, "", result.totals());
      Collections.addAll(all, "", "", percent(result.cpuUtilization()), time(result.elapsed()));
      rows.add(all);
    }
    return rows;
  }

  private static List<Object> row(String name, boolean local, Object share, ProcessCounts counts) {
    List<Object> row = new ArrayList<>(local ? List.of(name, share) : List.of(name));
    Stream.of(
            ProcessCounter.REFERENCES,
            ProcessCounter.MAJOR_FAULTS,
            ProcessCounter.MINOR_FAULTS,
            ProcessCounter.SWAP_READS,
            ProcessCounter.SWAP_WRITES)
        .forEach(counter -> row.add(counts.get(counter)));
    return row;
  }

  /** A sentence on the CPU and disk, and one on each mechanism that did something. */
  public static List<String> summary(SystemResult result) {
    ProcessCounts all = result.totals();
    List<String> lines = new ArrayList<>();
    lines.add(
        "CPU utilisation is "
            + percent(result.cpuUtilization())
            + "; the kernel takes "
            + Amounts.percent(result.overhead(), result.elapsed())
            + " more, with "
            + Amounts.count(result.contextSwitches())
            + (result.contextSwitches() == 1 ? " context switch." : " context switches."));
    list(
        lines,
        "Disk, busy " + percent(result.diskUtilization()) + " of the time",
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
    for (ProcessResult process : result.processes()) {
      switch (process.ending()) {
        case ILLEGAL_ACCESS -> lines.add(process.name() + " was killed for an illegal access.");
        case OUT_OF_MEMORY -> lines.add(process.name() + " was killed when swap space ran out.");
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

  /** The exact times of the events, all in one unit and with equally many decimals. */
  public static List<String> eventTimes(List<LogEvent> events) {
    long last = events.isEmpty() ? 0 : events.get(events.size() - 1).nanos();
    int exponent = last >= 10_000_000_000L ? 9 : last >= 1_000_000 ? 6 : last >= 1000 ? 3 : 0;
    String unit = List.of(" ns", " us", " ms", " s").get(exponent / 3);
    List<BigDecimal> times =
        events.stream().map(event -> BigDecimal.valueOf(event.nanos(), exponent)).toList();
    int decimals =
        times.stream().mapToInt(time -> time.stripTrailingZeros().scale()).reduce(0, Math::max);
    return times.stream().map(time -> time.setScale(decimals).toPlainString() + unit).toList();
  }

  /** A sentence on the events that the log left out; empty if there are none. */
  public static String unlogged(SystemResult result) {
    return result.unlogged() == 0
        ? ""
        : "The log leaves out "
            + Amounts.count(result.unlogged(), "later event")
            + "; raise --max-events, or ask --events for fewer kinds.";
  }
}
