package dev.pagelens.bench;

import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.system.SystemSetup;
import dev.pagelens.internal.system.config.SettingChoices;
import dev.pagelens.internal.system.config.SettingKey;
import dev.pagelens.internal.system.job.Job;
import dev.pagelens.internal.system.job.ReferenceStore;
import dev.pagelens.internal.system.kernel.Kernel;
import dev.pagelens.internal.system.kernel.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Sixteen processes with equal shares against plain LRU replays of their sixteen strings, decoding
 * included on both sides. A fault costs the system far more than a hit, so there are two inputs:
 * with the first, about 4 % of the references fault, and with the second about 40 %.
 */
@State(Scope.Thread)
@OperationsPerInvocation(SystemBenchmark.PROCESSES * SystemBenchmark.LENGTH)
public class SystemBenchmark {
  static final int PROCESSES = 16;
  static final int LENGTH = 1 << 18;

  private static final int SHARE = 256;
  private static final long PAGE = 4096;

  private final List<Input> paging = skewedPages(SHARE + SHARE / 8);
  private final List<Input> thrashing = skewedPages(4 * SHARE);
  private final List<PolicyFactory> lru = List.of(Policies.parse("lru"));

  /** Checks that each pair does the same work. */
  @org.openjdk.jmh.annotations.Setup
  public void check() {
    if (systemPaging() != replayPaging() || systemThrashing() != replayThrashing()) {
      throw new IllegalStateException("the system counts other faults than the replays");
    }
  }

  @Benchmark
  public long systemPaging() {
    return system(paging);
  }

  @Benchmark
  public long replayPaging() {
    return replay(paging);
  }

  @Benchmark
  public long systemThrashing() {
    return system(thrashing);
  }

  @Benchmark
  public long replayThrashing() {
    return replay(thrashing);
  }

  private long replay(List<Input> inputs) {
    long faults = 0;
    for (Input input : inputs) {
      ReferenceString string = new ReferenceString(input, PAGE);
      faults += Sweep.run(string, lru, List.of(SHARE)).outcomes().get(0).faults();
    }
    return faults;
  }

  private static long system(List<Input> inputs) {
    try (ReferenceStore traces = new ReferenceStore(PAGE, false)) {
      List<Job> jobs = new ArrayList<>();
      for (Input input : inputs) {
        traces
            .decode(input, "p", false)
            .forEach((name, trace) -> jobs.add(new Job(name, trace, 1, 0)));
      }
      SettingChoices choices = new SettingChoices().put(SettingKey.SCOPE, "local");
      choices.put(SettingKey.FRAMES, Integer.toString(PROCESSES * SHARE));
      return Kernel.run(new SystemSetup(jobs, choices, PAGE).config(), jobs, Observation.NONE)
          .totals()
          .faults();
    }
  }

  /** A string for each process, skewed as {@link SkewedString} is; a quarter are writes. */
  private static List<Input> skewedPages(int pages) {
    SplittableRandom random = new SplittableRandom(1);
    List<Input> inputs = new ArrayList<>();
    for (int process = 0; process < PROCESSES; process++) {
      long[] numbers =
          random.doubles(LENGTH).mapToLong(u -> (long) (u * u * u * u * pages)).toArray();
      boolean[] writes = new boolean[LENGTH];
      for (int i = 0; i < LENGTH; i++) {
        writes[i] = random.nextInt(4) == 0;
      }
      inputs.add(ArrayInput.ofPages(numbers, writes));
    }
    return inputs;
  }
}
