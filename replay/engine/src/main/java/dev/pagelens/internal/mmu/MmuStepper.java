package dev.pagelens.internal.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.runner.Analysis;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes a string through a machine one reference at a time, and tells what happened in each. */
public final class MmuStepper implements Analysis<MmuState>, BatchConsumer {
  /** Follows the steps. */
  public interface Watcher {
    /** A step is about to be made on this machine. */
    default void starting(MmuState state) {}

    /** The machine is as this event has left it. */
    default void happened(MmuEvent event) {}

    void finished(MmuStep step);
  }

  private final MmuSetup setup;
  private final long first;
  private final long last;
  private final Watcher watcher;
  private final Narration narration = new Narration(this::name, this::physicalName);
  private final MmuRun run;
  private final LongUnaryOperator stepNumbers;
  private @Nullable Pass pass;
  private @Nullable MmuState state;
  private long made;

  private MmuStepper(
      MmuSetup setup, long first, long last, LongUnaryOperator stepNumbers, Watcher watcher) {
    this.setup = setup;
    this.first = first;
    this.last = last;
    this.stepNumbers = stepNumbers;
    this.watcher = watcher;
    run = new MmuRun(setup, narration);
  }

  /**
   * Tells of the steps from {@code first} to {@code last}, from 1; returns the machine after them.
   */
  public static MmuState run(
      ReferenceString string, MmuSetup setup, long first, long last, Watcher watcher) {
    // OPT's reasons speak of steps that are still to come.
    long lastNamed = setup.policy().needsFuture() ? Long.MAX_VALUE : last;
    LongUnaryOperator numbers =
        setup.regions().declared()
            ? Runner.run(string, new StepNumbers(setup.regions(), lastNamed))
            : LongUnaryOperator.identity();
    MmuStepper stepper = new MmuStepper(setup, first, last, numbers, watcher);
    try {
      return Runner.run(string, stepper);
    } finally {
      stepper.run.close();
    }
  }

  @Override
  public Set<Column> columns() {
    Set<Column> columns = new HashSet<>(run.columns());
    columns.add(Column.NAMES);
    return columns;
  }

  @Override
  public List<BatchConsumer> start(Pass started) {
    pass = started;
    run.start(started);
    run.mmu().memory.numberSteps(stepNumbers);
    state = new MmuState(run.mmu(), setup, started);
    return List.of(this);
  }

  @Override
  public void accept(ReferenceBatch batch) {
    for (int i = 0; i < batch.count && !finished(); i++) {
      if (++made < first) {
        run.mmu().references(batch, i, i + 1);
      } else {
        watcher.starting(result());
        watcher.finished(step(batch, i));
      }
    }
    if (made == batch.start + batch.count) {
      run.mmu().finish(batch);
    }
  }

  private MmuStep step(ReferenceBatch batch, int i) {
    List<MmuEvent> events = new ArrayList<>();
    Consumer<MmuEvent> keep = events::add;
    narration.listen(keep.andThen(watcher::happened));
    run.mmu().references(batch, i, i + 1);
    long entry = run.mmu().lastEntry;
    Input input = Objects.requireNonNull(pass).input();
    Mapping page = result().mapping(batch.page(i));
    long pageSize = setup.machine().pageSize();
    return new MmuStep(
        made,
        page.process(),
        input.hasProcesses() ? batch.thread[i] : 0,
        Op.of(batch.op[i]),
        input.holdsPages() ? null : batch.address[i],
        page.page(),
        page.number(),
        input.holdsPages() ? 0 : batch.address[i] - page.number() * pageSize,
        entry == PageTableEntry.NONE ? -1 : PageTableEntry.place(entry),
        pageSize,
        List.copyOf(events));
  }

  private String name(int page) {
    return result().mapping(page).name();
  }

  private String physicalName(int page) {
    return run.mmu().spaces.isShared(page)
        ? result().mapping(page).page() + " (shared)"
        : name(page);
  }

  @Override
  public boolean finished() {
    return made >= last;
  }

  @Override
  public MmuState result() {
    return Objects.requireNonNull(state);
  }
}
