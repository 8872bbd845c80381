package dev.pagelens.internal.system.scenario;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.system.config.SettingKey;
import dev.pagelens.internal.system.config.SettingValues;
import dev.pagelens.internal.system.job.Job;
import dev.pagelens.internal.system.job.Script;
import dev.pagelens.internal.system.job.ScriptStep;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one process's steps, keeping track of the regions that it has at each. */
final class StepReader {
  /** Finds the child that a fork step names, and reads its steps with the reader given. */
  interface Children {
    Job child(ScenarioTable.Item step, String name, StepReader inherited);
  }

  private enum Verb {
    READ("REGION PAGE[-PAGE] [times N]", "(\\S+) (\\d+)(?: ?- ?(\\d+))?(?: times (\\S+))?"),
    WRITE(READ.form, READ.arguments.pattern()),
    GROW("heap PAGES", "heap (\\S+)"),
    MAP("FILE PAGES [shared|private|read-only]", "(\\S+) (\\S+)(?: (\\S+))?"),
    FORK("NAME", "(.+)"),
    COMPUTE("TIME", "(.+)"),
    SLEEP("TIME", "(.+)"),
    EXIT("", "");

    private final String form;
    private final Pattern arguments;

    Verb(String form, String arguments) {
      this.form = form;
      this.arguments = Pattern.compile(arguments);
    }
  }

  private static final long MOST_REFERENCES = 100_000_000;
  private static final int MOST_REGIONS = 64;

  private final Script.Layout layout;
  private final Children children;

  /** The size of each region so far; the stack's is the most that has been used. */
  private final Map<String, Integer> regions = new LinkedHashMap<>();

  private long references;

  StepReader(Script.Layout layout, Children children) {
    this.layout = layout;
    this.children = children;
    regions.put(Script.TEXT, layout.text());
    regions.put(Script.HEAP, layout.heap());
    regions.put(Script.STACK, layout.stack());
  }

  /** The names that these steps fork. */
  static List<String> forked(List<ScenarioTable.Item> steps) {
    return steps.stream()
        .map(StepReader::split)
        .filter(words -> words[0].equalsIgnoreCase("fork"))
        .map(words -> words[1])
        .toList();
  }

  /** A step's verb, and the rest of it with single spaces. */
  private static String[] split(ScenarioTable.Item step) {
    String[] words = step.text().strip().replaceAll("\\s+", " ").split(" ", 2);
    return new String[] {words[0], words.length > 1 ? words[1] : ""};
  }

  Script read(List<ScenarioTable.Item> items) {
    List<ScriptStep> steps = new ArrayList<>();
    for (ScenarioTable.Item item : items) {
      if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof ScriptStep.Exit) {
        throw refusal(item, "it comes after exit, so it would never run; remove it");
      }
      steps.add(step(item));
    }
    return new Script(layout, steps, regions.values().stream().mapToInt(size -> size).sum());
  }

  private ScriptStep step(ScenarioTable.Item item) {
    String[] words = split(item);
    Verb verb = SettingValues.oneOf(item.place(), words[0], Verb.values());
    Matcher arguments = verb.arguments.matcher(words[1]);
    if (!arguments.matches()) {
      throw refusal(item, "write it as " + (SettingKey.spell(verb) + " " + verb.form).strip());
    }
    return switch (verb) {
      case READ, WRITE -> touch(item, arguments, verb == Verb.WRITE);
      case GROW -> grow(item, pages(item, arguments.group(1), 1));
      case MAP -> map(item, arguments);
      case FORK -> fork(item, arguments.group(1));
      case COMPUTE ->
          new ScriptStep.Compute(SettingValues.nanos(item.place(), arguments.group(1), 1));
      case SLEEP -> new ScriptStep.Sleep(SettingValues.nanos(item.place(), arguments.group(1), 1));
      case EXIT -> new ScriptStep.Exit();
    };
  }

  private ScriptStep touch(ScenarioTable.Item item, Matcher arguments, boolean write) {
    String region = arguments.group(1);
    if (!regions.containsKey(region)) {
      throw refusal(
          item,
          "the process has no region "
              + region
              + " here; "
              + Spelling.suggest(region, regions.keySet()));
    }
    int first = pages(item, arguments.group(2), 0);
    int last = arguments.group(3) == null ? first : pages(item, arguments.group(3), 0);
    String times = Objects.requireNonNullElse(arguments.group(4), "1");
    ScriptStep.Touch touch =
        new ScriptStep.Touch(
            region,
            first,
            last,
            write,
            Amounts.parseCount(item.place(), times, 1, MOST_REFERENCES));
    references += touch.references();
    if (references > MOST_REFERENCES) {
      throw refusal(item, "steps may make 100,000,000 references at most; use a trace for more");
    }
    if (region.equals(Script.STACK)) {
      regions.merge(region, Math.min(layout.stackLimit(), Math.max(first, last) + 1), Math::max);
    }
    return touch;
  }

  private ScriptStep grow(ScenarioTable.Item item, int pages) {
    if (regions.merge(Script.HEAP, pages, Integer::sum) > Script.LARGEST_REGION) {
      throw refusal(
          item, "a region may have " + Amounts.count(Script.LARGEST_REGION, "page") + " at most");
    }
    return new ScriptStep.GrowHeap(pages);
  }

  private ScriptStep map(ScenarioTable.Item item, Matcher arguments) {
    String file = arguments.group(1);
    int pages = pages(item, arguments.group(2), 1);
    if (regions.put(file, pages) != null) {
      throw refusal(item, "the process has a region " + file + " already; choose another name");
    }
    if (regions.size() > MOST_REGIONS) {
      throw refusal(item, "a process may have " + MOST_REGIONS + " regions at most");
    }
    String sharing = Objects.requireNonNullElse(arguments.group(3), "shared");
    return new ScriptStep.MapFile(
        file, pages, SettingValues.oneOf(item.place(), sharing, ScriptStep.Sharing.values()));
  }

  private ScriptStep fork(ScenarioTable.Item item, String name) {
    StepReader inherited = new StepReader(layout, children);
    inherited.regions.putAll(regions);
    return new ScriptStep.Fork(children.child(item, name, inherited));
  }

  private static int pages(ScenarioTable.Item item, String text, int least) {
    return (int) Amounts.parseCount(item.place(), text, least, Script.LARGEST_REGION);
  }

  private static BadInputException refusal(ScenarioTable.Item item, String cause) {
    return new BadInputException(item.place() + ": '" + item.text() + "': " + cause);
  }
}
