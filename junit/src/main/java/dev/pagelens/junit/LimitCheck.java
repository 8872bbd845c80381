package dev.pagelens.junit;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Inputs;
import dev.pagelens.internal.input.Progress;
import dev.pagelens.internal.input.ReadOptions;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.mmu.MissesByData;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.text.Amounts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Assertions;

/** Replays a test's trace, and explains each limit that it exceeds. */
final class LimitCheck {
  private static final long NONE = Long.MAX_VALUE;
  private static final int LINES_SHOWN = 3;

  private final LocalityLimit limit;
  private final PolicyFactory policy;
  private final List<CacheSpec> cache;

  /** Checks the annotation, so that a mistake in it wastes no run. */
  LimitCheck(LocalityLimit limit) {
    if (limit.faults() == NONE && limit.cacheMisses() == NONE) {
      throw new BadInputException("@LocalityLimit limits nothing; set faults or cacheMisses");
    }
    Amounts.parseCount("frames", Integer.toString(limit.frames()), 1, Memory.MOST_FRAMES);
    Amounts.parseCount("pageSize", Long.toString(limit.pageSize()), 1, 1L << 34);
    this.limit = limit;
    policy = Policies.parse(limit.policy());
    cache = CacheSpec.parse(List.of(limit.cache()));
    if (cache.isEmpty() && limit.cacheMisses() != NONE) {
      throw new BadInputException("cacheMisses needs a cache, such as size=32K,ways=8,line=64");
    }
  }

  /** Gives each count to the report by its name, and fails the test if one is too high. */
  void verify(Path trace, BiConsumer<String, String> report) {
    List<String> failures = new ArrayList<>();
    try (Input input = Inputs.file(trace, ReadOptions.DEFAULT, Progress.NONE)) {
      if (limit.faults() != NONE) {
        MissesByData faults = MissesByData.faults(input, limit.pageSize(), policy, limit.frames());
        report.accept("faults", Long.toString(faults.total()));
        String memory =
            "%s, %s of %s"
                .formatted(
                    limit.policy(),
                    Amounts.count(limit.frames(), "frame"),
                    Amounts.bytes(limit.pageSize()));
        judge(faults, limit.faults(), "page faults", memory, failures);
      }
      if (limit.cacheMisses() != NONE) {
        MissesByData misses = MissesByData.cacheMisses(input, limit.pageSize(), cache.get(0));
        report.accept("cacheMisses", Long.toString(misses.total()));
        judge(misses, limit.cacheMisses(), "cache misses", limit.cache(), failures);
      }
    }
    if (!failures.isEmpty()) {
      Assertions.fail(String.join("\n", failures));
    }
  }

  private static void judge(
      MissesByData counts, long most, String what, String machine, List<String> failures) {
    if (counts.total() > most) {
      failures.add(
          "%s %s, but the limit is %s (%s)"
              .formatted(Amounts.count(counts.total()), what, Amounts.count(most), machine));
      for (MissesByData.Cause cause : counts.causes().stream().limit(LINES_SHOWN).toList()) {
        failures.add(
            "  %s on %s at %s.%s(%s:%s)"
                .formatted(
                    Amounts.count(cause.count()),
                    cause.data(),
                    cause.className(),
                    cause.method(),
                    cause.file(),
                    cause.line()));
      }
    } else if (!counts.complete()) {
      failures.add("the recording stopped early, so the " + what + " are unknown; raise max-size");
    }
  }
}
