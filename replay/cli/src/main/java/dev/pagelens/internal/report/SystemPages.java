package dev.pagelens.internal.report;

import dev.pagelens.internal.system.Thrashing;
import dev.pagelens.internal.system.config.LoadControlConfig;
import dev.pagelens.internal.system.config.PagingConfig;
import dev.pagelens.internal.system.config.SystemConfig;
import dev.pagelens.internal.system.result.Activity;
import dev.pagelens.internal.system.result.LogEvent;
import dev.pagelens.internal.system.result.ProcessCounter;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.system.result.Timeline;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.system.MemoryMapWords;
import dev.pagelens.internal.view.system.SystemSummary;
import dev.pagelens.internal.view.system.SystemWords;
import dev.pagelens.internal.view.system.ThrashView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reports of {@code system} and {@code thrash}. */
public final class SystemPages {
  /** More rows than this would make the page too large. */
  private static final int MOST_EVENTS = 5000;

  private SystemPages() {}

  /** One run, which must have been made with charts. */
  public static HtmlPage system(String title, String description, SystemResult result) {
    SystemConfig config = result.config();
    HtmlPage page =
        new HtmlPage(
            title,
            List.of(
                Amounts.count(result.processes().size(), "process"),
                SystemWords.machine(config),
                SystemWords.control(config.loadControl())));
    page.add(
        new Section(
            "system-summary", "Summary", "What the machine did", summary(description, result)));
    page.add(
        new Section(
            "system-time", "Over time", "Memory and processes over time", overTime(result)));
    page.add(MemoryMapSection.of(result));
    if (!result.events().isEmpty()) {
      page.add(new Section("system-events", "Events", "Event log", events(result)));
    }
    return page;
  }

  /** The thrashing curves. */
  public static HtmlPage thrash(String title, String note, Thrashing result) {
    Map<String, @Nullable Object> data =
        Json.object(
            "curves",
            result.curves().stream().map(SystemPages::curve).toList(),
            "sampled",
            note,
            "findings",
            ThrashView.findings(result),
            "reasons",
            ThrashView.reasons(result),
            "settings",
            SystemWords.flags(result.settings()),
            "ownSettings",
            ThrashView.ownSettings(result));
    return new HtmlPage(title, List.of(ThrashView.machine(result)))
        .add(
            new Section(
                "thrash", "Thrashing", "CPU utilisation against the number of processes", data));
  }

  private static Object curve(Thrashing.Curve curve) {
    List<Object> runs = new ArrayList<>();
    for (SystemResult run : curve.runs()) {
      runs.add(
          Json.object(
              "processes",
              run.processes().size(),
              "cpu",
              run.cpuUtilization(),
              "faults",
              run.totals().faults()));
    }
    return Json.object("name", SystemWords.control(curve.loadControl()), "runs", runs);
  }

  private static Object summary(String description, SystemResult result) {
    return Json.object(
        "description", description,
        "cpu", result.cpuUtilization(),
        "disk", result.diskUtilization(),
        "major", result.totals().get(ProcessCounter.MAJOR_FAULTS),
        "minor", result.totals().get(ProcessCounter.MINOR_FAULTS),
        "elapsed", result.elapsed(),
        "head", SystemWords.head(result),
        "rows", SystemWords.rows(result),
        "sentences", SystemSummary.of(result),
        "settings", SystemWords.flags(result.config().inForce()));
  }

  private static Object overTime(SystemResult result) {
    Timeline timeline = Objects.requireNonNull(result.charts()).timeline();
    List<Object> lanes = new ArrayList<>();
    for (int i = 0; i < result.processes().size(); i++) {
      List<long[]> percents = new ArrayList<>();
      for (Activity activity : Activity.values()) {
        double[] shares = timeline.shares(i, activity);
        boolean never = Arrays.stream(shares).allMatch(share -> share == 0);
        percents.add(
            never
                ? new long[0]
                : Arrays.stream(shares).mapToLong(share -> Math.round(100 * share)).toArray());
      }
      lanes.add(Json.object("name", result.processes().get(i).name(), "percents", percents));
    }
    return Json.object(
        "elapsed",
        result.elapsed(),
        "slice",
        timeline.width(),
        "meanFree",
        Arrays.stream(timeline.meanFree()).map(free -> Math.round(10 * free) / 10.0).toArray(),
        "leastFree",
        timeline.leastFree(),
        "cpu",
        Arrays.stream(timeline.cpuUtilization())
            .map(share -> Math.round(1000 * share) / 1000.0)
            .toArray(),
        "inMemory",
        Arrays.stream(timeline.meanInMemory())
            .map(count -> Math.round(10 * count) / 10.0)
            .toArray(),
        "admitBelow",
        result.config().load() instanceof LoadControlConfig.Admission rules
            ? Double.valueOf(rules.percent() / 100.0)
            : null,
        "rule",
        freeMemoryRule(result.config()),
        "marks",
        marks(result.config()),
        "activities",
        Arrays.stream(Activity.values()).map(MemoryMapWords::activity).toList(),
        "lanes",
        lanes);
  }

  private static String freeMemoryRule(SystemConfig config) {
    if (config.paging() instanceof PagingConfig.Daemon) {
      return "The page daemon starts below lotsfree and stops at maxfree"
          + (config.load() instanceof LoadControlConfig.Swapper
              ? "; the swapper acts below minfree."
              : ".");
    }
    return config.paging() instanceof PagingConfig.Local
        ? "A process whose share is full evicts its own pages, even while other frames are free."
        : "Once no frame is free, a page must leave for each one that comes in.";
  }

  private static Object marks(SystemConfig config) {
    return config.paging() instanceof PagingConfig.Daemon daemon
        ? Json.object(
            "maxfree",
            daemon.maxfree(),
            "lotsfree",
            daemon.lotsfree(),
            "desfree",
            daemon.desfree(),
            "minfree",
            daemon.minfree())
        : Json.object();
  }

  private static Object events(SystemResult result) {
    List<LogEvent> shown = result.events().stream().limit(MOST_EVENTS).toList();
    List<String> times = SystemWords.eventTimes(shown);
    List<Object> rows = new ArrayList<>();
    for (LogEvent event : shown) {
      rows.add(List.of(times.get(rows.size()), event.who(), event.what()));
    }
    return Json.object(
        "rows",
        rows,
        "unlogged",
        shown.size() < result.events().size()
            ? "The page shows the first "
                + Amounts.count(MOST_EVENTS, "event")
                + "; the terminal and --json have the rest."
            : SystemWords.unlogged(result));
  }
}
