package dev.pagelens.internal.system.job;

import java.util.ArrayList;
import java.util.List;

/**
 * A program given as steps over an address space.
 *
 * @param layout what the address space starts as; a forked process gets its parent's instead
 * @param pages the pages that it is given, grows by and maps
 */
public record Script(Layout layout, List<ScriptStep> steps, int pages) implements ProcessProgram {
  /** The regions that every address space has. */
  public static final String TEXT = "text";

  public static final String HEAP = "heap";
  public static final String STACK = "stack";

  /** The most pages in one region. */
  public static final int LARGEST_REGION = 1 << 20;

  /**
   * Sizes of regions, in pages.
   *
   * @param program the file that the text comes from; processes with the same one share their text
   */
  public record Layout(String program, int text, int heap, int stack, int stackLimit) {}

  @Override
  public long references() {
    return steps.stream().mapToLong(ScriptStep::references).sum();
  }

  @Override
  public int minimumFrames() {
    return steps.stream()
        .mapToInt(step -> step instanceof ScriptStep.Restartable one ? one.pages() : 1)
        .reduce(1, Math::max);
  }

  Script numbered(int copy) {
    List<ScriptStep> same = new ArrayList<>();
    for (ScriptStep step : steps) {
      same.add(
          step instanceof ScriptStep.Fork fork
              ? new ScriptStep.Fork(fork.child().numbered(copy))
              : step);
    }
    return new Script(layout, same, pages);
  }
}
