package dev.pagelens.internal.mmu.picture;

import dev.pagelens.internal.mmu.MmuEvent;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuState;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.mmu.MmuStepper;
import dev.pagelens.internal.reference.ReferenceString;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes the pictures of some steps.
 *
 * <p>The string goes through the machine twice. The first time shows which rows each step will
 * touch, so that the second can picture those rows before they change.
 */
public final class PictureTaker implements MmuStepper.Watcher {
  private final Iterator<StepFocus> focuses;
  private final List<PicturedStep> steps = new ArrayList<>();
  private final List<MmuPicture> pictures = new ArrayList<>();
  private @Nullable Supplier<MmuPicture> view;

  private PictureTaker(List<StepFocus> focuses) {
    this.focuses = focuses.iterator();
  }

  /**
   * The steps from {@code first} to {@code last}, counted from 1, or as many of them as there are.
   */
  public static List<PicturedStep> take(
      ReferenceString string, MmuSetup setup, long first, long last) {
    List<MmuStep> plain = new ArrayList<>();
    MmuState end = MmuStepper.run(string, setup, first, last, plain::add);
    boolean named = string.input().hasNames();
    PictureTaker taker =
        new PictureTaker(
            plain.stream().map(step -> new StepFocus(setup, step, end, named)).toList());
    MmuStepper.run(string, setup, first, last, taker);
    return taker.steps;
  }

  @Override
  public void starting(MmuState state) {
    StepFocus focus = focuses.next();
    List<MmuState.PageKey> others = focus.others(state);
    view = () -> focus.take(state, others);
    pictures.clear();
    addPicture();
  }

  @Override
  public void happened(MmuEvent event) {
    if (event instanceof MmuEvent.CacheAsked || pictures.size() > PicturedStep.MOST_EVENTS) {
      pictures.add(pictures.get(pictures.size() - 1));
    } else {
      addPicture();
    }
  }

  @Override
  public void finished(MmuStep step) {
    addPicture();
    steps.add(new PicturedStep(step, List.copyOf(pictures)));
  }

  private void addPicture() {
    pictures.add(Objects.requireNonNull(view).get());
  }
}
