package dev.pagelens.internal.replay.steps;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.own.PolicyFailure;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The first step at which a policy chooses another victim than the expected policy does. Up to
 * there, both memories hold the same pages in the same frames.
 *
 * @param page the page that faulted
 * @param reason why the expected policy chose its victim
 */
public record FirstDifference(
    long step, String page, Victim victim, Victim expected, String reason) {
  private static final int BATCH = 1 << 14;

  /** An evicted page, and where it was. */
  public record Victim(String page, int frame) {}

  /** Runs two policies of fixed memory side by side; null if they agree to the end. */
  public static @Nullable FirstDifference first(
      ReferenceString string,
      PolicyFactory policy,
      PolicyFactory expected,
      int frames,
      Preload preload) {
    try (ReferenceStream stream = Sweep.open(string, List.of(policy, expected))) {
      IntFunction<String> names = preload.names(stream.pages());
      try {
        Side tried = new Side(Sweep.timed(policy, string), frames, preload, names);
        Side model = new Side(Sweep.timed(expected, string), frames, preload, names);
        model.rival = tried;
        return first(stream, tried, model, names);
      } catch (BadInputException e) {
        throw PolicyFailure.named(e, names);
      }
    }
  }

  private static @Nullable FirstDifference first(
      ReferenceStream stream, Side tried, Side model, IntFunction<String> names) {
    ReferenceBatch batch = stream.newBatch(BATCH);
    while (stream.next(batch)) {
      for (int i = 0; i < batch.count; i++) {
        long nextUse = batch.nextUse.length > 0 ? batch.nextUse[i] : 0;
        tried.memory.reference(batch.page(i), batch.writes(i), nextUse);
        model.memory.reference(batch.page(i), batch.writes(i), nextUse);
        if (tried.frame != model.frame) {
          return new FirstDifference(
              batch.start + i + 1,
              names.apply(batch.page(i)),
              tried.victim(),
              model.victim(),
              model.reason);
        }
      }
      if (batch.mark == Mark.TICK) {
        tried.memory.tick();
        model.memory.tick();
      }
    }
    return null;
  }

  /** A memory that remembers its last victim. */
  private static final class Side implements Memory.Listener {
    final Memory memory;
    final IntFunction<String> names;

    /** The memory that has just made the same reference, if this one's reason is wanted. */
    @Nullable Side rival;

    int page;
    int frame;
    String reason = "";

    Side(PolicyFactory policy, int frames, Preload preload, IntFunction<String> names) {
      this.names = names;
      memory = Memory.of(policy, frames);
      memory.keepHistory();
      preload.into(memory, policy);
      memory.listen(this);
    }

    @Override
    public void evicting(int victim, int from, boolean dirty) {
      page = victim;
      frame = from;
      if (rival != null && rival.frame != from) {
        reason = memory.policy().reason(from, names);
      }
    }

    Victim victim() {
      return new Victim(names.apply(page), frame);
    }
  }
}
