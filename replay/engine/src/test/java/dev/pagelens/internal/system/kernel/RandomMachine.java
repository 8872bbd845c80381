package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.system.SystemSetup;
import dev.pagelens.internal.system.config.SettingChoices;
import dev.pagelens.internal.system.config.SettingKey;
import dev.pagelens.internal.system.job.Job;
import dev.pagelens.internal.system.job.ProcessProgram;
import dev.pagelens.internal.system.job.ReferenceStore;
import dev.pagelens.internal.system.job.Script;
import dev.pagelens.internal.system.job.ScriptStep;
import dev.pagelens.internal.system.job.StoredReferences;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small machine with mechanisms and processes chosen by a seed. */
record RandomMachine(SystemSetup setup) {

  /** The charts of the whole run. */
  static final Observation CHARTS = new Observation(true, 0, Long.MAX_VALUE, List.of());

  private static final List<String> FILES = List.of("shared", "private");

  static RandomMachine of(long seed, ReferenceStore traces) {
    Random random = new Random(seed);
    List<Job> jobs = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      ProcessProgram program =
          random.nextInt(3) == 0 ? trace(random, traces) : script(random, "p" + i, 0);
      jobs.add(new Job("p" + i, program, 1 + random.nextInt(3), random.nextInt(3) * 20_000_000L));
    }
    return new RandomMachine(new SystemSetup(jobs, choices(random, Job.family(jobs).size()), 4096));
  }

  static Input references(Random random, int length, int pages) {
    long[] numbers = new long[length];
    boolean[] writes = new boolean[length];
    for (int i = 0; i < length; i++) {
      numbers[i] = random.nextInt(1 + random.nextInt(pages));
      writes[i] = random.nextInt(3) == 0;
    }
    return ArrayInput.ofPages(numbers, writes);
  }

  static List<String> fixedPolicies() {
    return Policies.names().stream()
        .filter(name -> !Policies.parse(name).variableMemory())
        .toList();
  }

  private static StoredReferences trace(Random random, ReferenceStore traces) {
    return traces.decode(references(random, 1 + random.nextInt(150), 12), "t", false).get("t");
  }

  private static Script script(Random random, String name, int depth) {
    List<ScriptStep> steps = new ArrayList<>();
    if (depth == 0) {
      steps.add(new ScriptStep.MapFile("shared", 6, ScriptStep.Sharing.SHARED));
      steps.add(new ScriptStep.MapFile("private", 6, ScriptStep.Sharing.PRIVATE));
    }
    for (int i = random.nextInt(12); i >= 0; i--) {
      int kind = random.nextInt(40);
      if (kind < 4 && depth < 2) {
        String child = name + "." + i;
        steps.add(new ScriptStep.Fork(new Job(child, script(random, child, depth + 1), 1, 0)));
      } else if (kind < 8) {
        steps.add(new ScriptStep.Sleep(1 + random.nextInt(1500) * 1_000_000L));
      } else if (kind < 10) {
        steps.add(new ScriptStep.Compute(1 + random.nextInt(300) * 1_000_000L));
      } else if (kind < 11) {
        // Illegal, unless the stack has grown this far.
        steps.add(new ScriptStep.Touch(Script.STACK, 2, 3, true, 1));
      } else if (kind < 13 && random.nextBoolean()) {
        steps.add(
            random.nextBoolean()
                ? new ScriptStep.Copy(
                    Script.HEAP, random.nextInt(12), random.nextInt(12), 1 + random.nextInt(6), 4)
                : new ScriptStep.Instruction(
                    List.of(
                        new ScriptStep.Operand(Script.TEXT, random.nextInt(6), false),
                        new ScriptStep.Operand("private", random.nextInt(6), true),
                        new ScriptStep.Operand(Script.HEAP, random.nextInt(6), true))));
      } else if (kind < 14) {
        steps.add(new ScriptStep.Touch(Script.STACK, 0, random.nextInt(4), true, 1));
      } else {
        String region = kind < 18 ? Script.TEXT : kind < 30 ? Script.HEAP : FILES.get(kind % 2);
        boolean write = kind >= 18 && random.nextBoolean();
        steps.add(
            new ScriptStep.Touch(
                region, random.nextInt(6), random.nextInt(6), write, 1 + random.nextInt(4)));
      }
    }
    return new Script(new Script.Layout("program", 6, 6, 1, 4), steps, 28);
  }

  private static SettingChoices choices(Random random, int processes) {
    SettingChoices choices = new SettingChoices();
    int compressed = random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
    List<String> policies = fixedPolicies().stream().filter(name -> !name.equals("opt")).toList();
    String control = any(random, "none", "working-set", "pff", "swapper", "admission");
    boolean daemon = control.equals("swapper") || random.nextInt(4) == 0;
    boolean local = !daemon && random.nextBoolean();
    int frames = (daemon ? 4 : local ? processes : 1) + compressed + random.nextInt(14);
    choices.put(SettingKey.FRAMES, "" + frames).put(SettingKey.COMPRESSED_FRAMES, "" + compressed);
    choices.put(SettingKey.LOAD_CONTROL, control).put(SettingKey.PAGE_DAEMON, "" + daemon);
    choices.put(SettingKey.SCOPE, local ? "local" : "global");
    choices.put(SettingKey.POLICY, policies.get(random.nextInt(policies.size())));
    choices.put(SettingKey.ALLOCATION, any(random, "equal", "proportional", "priority"));
    choices
        .put(SettingKey.WINDOW, any(random, "4", "20", "200"))
        .put(SettingKey.ESTIMATE_EVERY, any(random, "1", "4"));
    choices
        .put(SettingKey.PFF_INTERVAL, "8")
        .put(SettingKey.PFF_LOWER, "1")
        .put(SettingKey.PFF_UPPER, "3");
    choices.put(SettingKey.SWAP, any(random, "unlimited", "0", "3", "10"));
    choices.put(SettingKey.PREPAGE, any(random, "0", "0", "3"));
    choices.put(SettingKey.PREPAGE_WORKING_SET, any(random, "true", "false"));
    choices.put(SettingKey.TLB, any(random, "none", "none", "entries=2", "entries=4,asid=yes"));
    choices
        .put(SettingKey.QUANTUM, any(random, "3ms", "100ms"))
        .put(SettingKey.REFERENCE_TIME, any(random, "1ms", "30ms"));
    choices
        .put(SettingKey.IO_WAIT, any(random, "0", "40ms"))
        .put(SettingKey.FASTSCAN, any(random, "4", "100"));
    choices
        .put(SettingKey.BLOCK_COPY, any(random, "restart", "check-first", "undo"))
        .put(SettingKey.MAX_RESTARTS, "8")
        .put(SettingKey.LAUNCH_PREPAGE, any(random, "0", "5"));
    // Together these stay within the lowest lotsfree, 3.
    int locked = random.nextInt(3);
    choices
        .put(SettingKey.USER_STRUCTURE, "" + locked)
        .put(SettingKey.REFUSE_BELOW, "" + (1 + random.nextInt(3 - locked)));
    return choices.put(SettingKey.EVENTS, any(random, "none", "all"));
  }

  private static String any(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }
}
