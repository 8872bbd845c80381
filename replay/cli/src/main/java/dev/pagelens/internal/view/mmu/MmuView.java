package dev.pagelens.internal.view.mmu;

import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.mmu.MmuState;
import dev.pagelens.internal.mmu.MmuStep;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.SampleNote;
import dev.pagelens.internal.view.sheet.Printable;
import dev.pagelens.internal.view.sheet.Sheet;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code mmu} prints for one machine.
 *
 * @param steps null unless each step is told
 */
public record MmuView(Input input, MmuResult result, @Nullable Steps steps) implements Printable {
  /**
   * The steps of a run, which are printed as they are made, so that they are never all in memory.
   */
  public interface Steps {
    /** Gives each step to the consumer, and returns the machine at the end. */
    MmuState each(Consumer<MmuStep> consumer);
  }

  @Override
  public void write(Sheet sheet) {
    if (steps != null) {
      StepText.write(sheet, result.setup(), steps);
    }
    MmuText.write(sheet, input, result);
  }

  @Override
  public void json(PrintStream out) {
    Map<String, @Nullable Object> document = MmuDocument.of(result, Integer.MAX_VALUE);
    SampleNote.addTo(document, input.sample());
    if (steps != null) {
      document.put("steps", StepDocument.json(steps));
    }
    Json.write(out, document);
  }

  @Override
  public void csv(PrintStream out) {
    if (steps != null) {
      StepDocument.csv(out, steps);
    } else {
      MmuDocument.csv(out, List.of(result));
    }
  }
}
