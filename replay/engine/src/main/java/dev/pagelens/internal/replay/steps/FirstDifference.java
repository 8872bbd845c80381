package dev.pagelens.internal.replay.steps;

import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.runner.Analysis;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  /** An evicted page, and where it was. */
  public record Victim(String page, int frame) {}

  /** Runs two policies of fixed memory side by side; null if they agree to the end. */
  public static @Nullable FirstDifference first(
      ReferenceString string,
      PolicyFactory policy,
      PolicyFactory expected,
      int frames,
      Preload preload) {
    return Runner.run(string, new Search(List.of(policy, expected), frames, preload)).orElse(null);
  }

  private static final class Search implements Analysis<Optional<FirstDifference>> {
    private final List<PolicyFactory> policies;
    private final int frames;
    private final Preload preload;
    private @Nullable FirstDifference found;

    Search(List<PolicyFactory> triedAndExpected, int frames, Preload preload) {
      this.policies = triedAndExpected;
      this.frames = frames;
      this.preload = preload;
    }

    @Override
    public Set<Column> columns() {
      return Runner.columnsFor(policies, Column.NAMES);
    }

    @Override
    public List<BatchConsumer> start(Pass pass) {
      IntFunction<String> names = preload.names(pass.pages());
      Side tried = new Side(preload.memory(pass, policies.get(0), frames), names);
      Side model = new Side(preload.memory(pass, policies.get(1), frames), names);
      model.rival = tried;
      return List.of(batch -> found = compare(batch, tried, model));
    }

    @Override
    public boolean finished() {
      return found != null;
    }

    @Override
    public Optional<FirstDifference> result() {
      return Optional.ofNullable(found);
    }
  }

  private static @Nullable FirstDifference compare(ReferenceBatch batch, Side tried, Side model) {
    for (int i = 0; i < batch.count; i++) {
      tried.memory.reference(batch.page(i), batch.writes(i), batch.nextUseOrZero(i));
      model.memory.reference(batch.page(i), batch.writes(i), batch.nextUseOrZero(i));
      if (tried.frame != model.frame) {
        return new FirstDifference(
            batch.start + i + 1,
            model.names.apply(batch.page(i)),
            tried.victim(),
            model.victim(),
            model.reason);
      }
    }
    if (batch.mark == Mark.TICK) {
      tried.memory.tick();
      model.memory.tick();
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

    Side(Memory memory, IntFunction<String> names) {
      this.memory = memory;
      this.names = names;
      memory.keepHistory();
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
