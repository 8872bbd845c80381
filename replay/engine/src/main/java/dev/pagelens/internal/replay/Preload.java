package dev.pagelens.internal.replay;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Memory;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.reference.Pages;
import dev.pagelens.internal.runner.Pass;
import dev.pagelens.internal.text.Amounts;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The pages that are resident before a string starts, from frame 0 up and from oldest to newest.
 */
public record Preload(List<Page> pages) {
  /** Empty memory. */
  public static final Preload NONE = new Preload(List.of());

  /**
   * A preloaded page.
   *
   * @param id its id in the string; past the string's own if it is never referenced
   * @param firstUse the position of its first reference, as in {@code ReferenceBatch.nextUse}
   */
  public record Page(String name, int id, boolean dirty, long firstUse) {}

  /** A memory for a pass, with these pages in it. */
  public Memory memory(Pass pass, PolicyFactory policy, int frames) {
    Memory memory = pass.memory(policy, frames, pages.size());
    if (!pages.isEmpty()) {
      pass.namePagesBy(names(pass.pages()));
      into(memory, policy);
    }
    return memory;
  }

  /** Loads the pages into an empty memory. */
  public void into(Memory memory, PolicyFactory policy) {
    if (!policy.variableMemory() && memory.count() < pages.size()) {
      throw new BadInputException(
          Amounts.count(pages.size(), "preloaded page")
              + " do not fit in "
              + Amounts.count(memory.count(), "frame")
              + "; preload fewer, or give more frames");
    }
    // They are the references up to time 0, so they age in order. What they evict is not counted.
    memory.rewind(pages.size());
    memory.weigh(0);
    for (Page page : pages) {
      memory.advance();
      memory.preload(page.id(), page.dirty(), page.firstUse());
    }
    memory.weigh(1);
  }

  /** Names for the ids of a pass's pages, and of preloaded ones that it has not met. */
  public IntFunction<String> names(Pages met) {
    return id -> Objects.requireNonNullElseGet(name(id), () -> met.name(id));
  }

  private @Nullable String name(int id) {
    return pages.stream().filter(page -> page.id() == id).map(Page::name).findFirst().orElse(null);
  }
}
