package dev.pagelens;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.policy.own.OwnPolicy;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Replays a trace under policies and frame counts, all from one decode and on all cores. Choose
 * them, then call {@link #run}. Bad choices and bad traces throw {@link BadInputException}.
 */
public final class Replay {
  private final Trace trace;
  private final List<PolicyFactory> policies = new ArrayList<>();
  private final List<Integer> frames = new ArrayList<>();
  private long pageSize = ReferenceString.DEFAULT_PAGE_SIZE;

  private Replay(Trace trace) {
    this.trace = trace;
  }

  /** A replay of this trace, with no policy yet. */
  public static Replay of(Trace trace) {
    return new Replay(trace);
  }

  /** Adds a built-in policy with its parameters, such as {@code "aging:bits=8"}. */
  public Replay policy(String name) {
    policies.add(Policies.parse(name));
    return this;
  }

  /** Adds a policy of your own. The supplier gives a new instance for each number of frames. */
  public Replay policy(String name, Supplier<? extends ReplacementPolicy> policy) {
    policies.add(OwnPolicy.factory(name, policy));
    return this;
  }

  /** Adds numbers of frames. Without any, the replay uses some that suit the trace. */
  public Replay frames(int... counts) {
    for (int count : counts) {
      Amounts.parseCount("frames", Integer.toString(count), 1, Memory.MOST_FRAMES);
      frames.add(count);
    }
    return this;
  }

  /** Sets the bytes in a page, 4,096 by default. It does not apply to a trace of page numbers. */
  public Replay pageSize(long bytes) {
    pageSize = Amounts.parseCount("page size", Long.toString(bytes), 1, Long.MAX_VALUE);
    return this;
  }

  /** The results in the order of the policies, then of the frames. */
  public List<Result> run() {
    if (policies.isEmpty()) {
      throw new BadInputException("no policy to replay; add one, as in policy(\"lru\")");
    }
    try (Input input = trace.open();
        ReferenceString string = new ReferenceString(input, pageSize)) {
      Sweep sweep = Sweep.run(string, policies, frames);
      return sweep.outcomes().stream()
          .map(one -> new Result(one, sweep.pages(), input.sample() != null))
          .toList();
    }
  }
}
