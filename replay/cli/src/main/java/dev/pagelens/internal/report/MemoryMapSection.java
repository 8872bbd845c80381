package dev.pagelens.internal.report;

import dev.pagelens.internal.system.config.LoadControlConfig;
import dev.pagelens.internal.system.config.SystemConfig;
import dev.pagelens.internal.system.result.MemoryMap;
import dev.pagelens.internal.system.result.MemoryMap.Content;
import dev.pagelens.internal.system.result.ProcessResult;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.system.MemoryMapWords;
import dev.pagelens.internal.view.system.SystemWords;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The maps of memory of one run of the paging system, as a player. */
final class MemoryMapSection {
  private static final int MOST_BYTES = 2_000_000;
  private static final int MOST_EVENTS = 6;

  private final SystemResult result;

  /** Most pages stay as they are from map to map, so each is written once and then numbered. */
  private final Map<Content, Integer> numbers = new LinkedHashMap<>();

  private MemoryMapSection(SystemResult result) {
    this.result = result;
  }

  static Section of(SystemResult result) {
    List<MemoryMap> maps = Objects.requireNonNull(result.charts()).maps();
    while (true) {
      Object data = new MemoryMapSection(result).data(maps);
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      Json.write(json, data);
      if (json.size() <= MOST_BYTES) {
        return new Section("system-map", "Memory map", "Who has each frame", data);
      }
      maps = maps.size() == 1 ? List.of() : MemoryMap.everySecond(maps);
    }
  }

  private Object data(List<MemoryMap> maps) {
    SystemConfig config = result.config();
    List<String> times = SystemWords.exactTimes(maps.stream().map(MemoryMap::nanos).toList());
    List<Object> steps = new ArrayList<>();
    maps.forEach(map -> steps.add(step(map, times.get(steps.size()))));
    return Json.object(
        "coverage", coverage(maps.size()),
        "frames", config.frames(),
        "names", result.processes().stream().map(ProcessResult::name).toList(),
        "head", MemoryMapWords.head(config),
        "faultLimits",
            config.load() instanceof LoadControlConfig.FaultFrequency rules
                ? List.of(rules.lower(), rules.upper())
                : null,
        "steps", steps,
        "pages", numbers.keySet().stream().map(MemoryMapSection::page).toList());
  }

  private String coverage(int shown) {
    SystemResult.Charts charts = Objects.requireNonNull(result.charts());
    if (charts.changes() == 0) {
      return "The run was over before the window of --map-window began.";
    }
    if (charts.outgrown() || shown == 0) {
      return "Too many frames come into use to draw "
          + (shown == 0 ? "them" : "the rest of the run")
          + "; --map-at prints a map of any size.";
    }
    return shown == charts.changes()
        ? "There is a step for every change of memory."
        : "The steps show "
            + Amounts.count(shown)
            + " of "
            + Amounts.count(charts.changes(), "change")
            + ", evenly spaced. To see every change, choose a shorter time with --map-window.";
  }

  private Object step(MemoryMap map, String time) {
    List<String> events = new ArrayList<>();
    map.events().stream()
        .limit(MOST_EVENTS)
        .forEach(event -> events.add(event.who() + ": " + event.what()));
    if (map.events().size() > MOST_EVENTS) {
      events.add("and " + Amounts.count(map.events().size() - MOST_EVENTS) + " more");
    }
    return Json.object(
        "nanos", map.nanos(),
        "time", time,
        "events", events,
        "frames", numbered(map.frames()),
        "free", map.free(),
        "freeList", MemoryMapWords.freeList(map),
        "slots", numbered(map.slots()),
        "compressed", numbered(new ArrayList<>(map.compressed())),
        "rows", map.processes().stream().map(MemoryMapSection::row).toList(),
        "demand", map.demand(),
        "limits", MemoryMapWords.limits(result.config(), map));
  }

  private int[] numbered(List<@Nullable Content> places) {
    return places.stream()
        .mapToInt(one -> one == null ? -1 : numbers.computeIfAbsent(one, unused -> numbers.size()))
        .toArray();
  }

  private static Object row(MemoryMap.Holding holding) {
    return List.of(
        holding.process(),
        MemoryMapWords.activity(holding.activity()),
        MemoryMapWords.figures(holding));
  }

  private static Object page(Content content) {
    return List.of(
        content.users(),
        ClippedText.name(MemoryMapWords.name(content)),
        MemoryMapWords.marks(content));
  }
}
