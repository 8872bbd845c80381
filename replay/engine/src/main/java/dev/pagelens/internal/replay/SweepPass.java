package dev.pagelens.internal.replay;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.BatchConsumer;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The memories of a {@link Sweep}, for a pass that other analyses may share. */
public final class SweepPass {
  /** Past this many frames in all, a pass that finds the footprint pays for itself in memory. */
  private static final long FRAMES_WORTH_A_PASS = 1 << 22;

  private final List<Simulation> simulations = new ArrayList<>();

  /** With no frame counts, uses those that suit the footprint. */
  public SweepPass(ReferenceString string, List<PolicyFactory> policies, List<Integer> frames) {
    this(string, policies, frames, Preload.NONE, true);
  }

  SweepPass(
      ReferenceString string,
      List<PolicyFactory> policies,
      List<Integer> frames,
      Preload preload,
      boolean fold) {
    if (Sweep.needFuture(policies)) {
      string.lookAhead();
    }
    List<Integer> sizes = frames.isEmpty() ? Sweep.suiting(string, policies, preload) : frames;
    long total = 0;
    for (int size : sizes) {
      total += (long) size * policies.size();
    }
    // Frames beyond one for each page stay empty, and so change no count.
    int useful =
        total > FRAMES_WORTH_A_PASS
            ? Math.max(1, string.extent().pages() + preload.pages().size())
            : Integer.MAX_VALUE;
    RepeatCollapser folder = fold ? new RepeatCollapser() : null;
    for (PolicyFactory policy : policies) {
      for (int size : policy.variableMemory() ? List.of(0) : sizes) {
        Memory memory = Memory.of(Sweep.timed(policy, string), Math.min(size, useful));
        preload.into(memory, policy);
        simulations.add(
            new Simulation(policy, size, memory, memory.policy().ignoresRepeats() ? folder : null));
      }
    }
  }

  /** They need the column of next uses if {@link Sweep#needFuture} says so. */
  public List<BatchConsumer> consumers() {
    return List.copyOf(simulations);
  }

  /** The counts, once the consumers have seen the whole stream. */
  public Sweep result(ReferenceStream stream) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Simulation one : simulations) {
      outcomes.add(Outcome.of(one.policy, one.frames, one.memory, stream.position()));
    }
    return new Sweep(stream.position(), stream.pages().count(), outcomes, stream.catalog());
  }

  private record Simulation(
      PolicyFactory policy, int frames, Memory memory, @Nullable RepeatCollapser folder)
      implements BatchConsumer {
    @Override
    public void accept(ReferenceBatch batch) {
      memory.replay(folder == null ? batch : folder.fold(batch));
    }
  }
}
