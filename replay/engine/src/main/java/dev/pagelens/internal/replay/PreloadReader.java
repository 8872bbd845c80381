package dev.pagelens.internal.replay;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload.Page;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.runner.Scan;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the pages that a user wants preloaded among those of a string. */
public final class PreloadReader {

  private static final int UNMET = -1;

  private PreloadReader() {}

  /** Looks up the pages of {@code wanted}, in which a write marks a page as dirty. */
  public static Preload read(Input wanted, ReferenceString string) {
    // A first pass, so that the string's own spellings and numbering come before the list's.
    int nextId = string.extent().pages();
    Map<Long, Page> pages = listed(wanted, string.input());
    Runner.run(string, new FirstUses(pages));
    List<Page> found = new ArrayList<>();
    for (Page page : pages.values()) {
      int id = page.id() == UNMET ? nextId++ : page.id();
      found.add(new Page(page.name(), id, page.dirty(), page.firstUse()));
    }
    return new Preload(found);
  }

  /** Gives each listed page its id and the position of its first use. */
  private static final class FirstUses extends Scan<Map<Long, Page>> {
    private final Map<Long, Page> pages;
    private int nextId;

    FirstUses(Map<Long, Page> pages) {
      this.pages = pages;
    }

    @Override
    public void accept(ReferenceBatch batch) {
      for (int i = 0; i < batch.count; i++) {
        // Ids follow first use.
        if (batch.page(i) == nextId) {
          meet(pages, pass().pages().number(nextId), nextId, batch.start + i);
          nextId++;
        }
      }
    }

    @Override
    public boolean finished() {
      return nextId == pass().extent().pages();
    }

    @Override
    public Map<Long, Page> result() {
      return pages;
    }
  }

  private static void meet(Map<Long, Page> pages, long number, int id, long position) {
    Page page = pages.get(number);
    if (page == null) {
      return;
    }
    if (page.id() != UNMET) {
      throw Advice.of(
              "several processes have the preloaded page " + page.name(),
              Remedy.add("thread", "NAME", "to choose one"))
          .refusal();
    }
    pages.put(number, new Page(page.name(), id, page.dirty(), position));
  }

  private static Map<Long, Page> listed(Input wanted, Input input) {
    try (ReferenceString list = new ReferenceString(wanted, 1)) {
      return Runner.run(list, new Listed(input));
    }
  }

  /** Reads the list, with its pages numbered as in the input. */
  private static final class Listed extends Scan<Map<Long, Page>> {
    private final Input input;
    private final Map<Long, Page> pages = new LinkedHashMap<>();

    Listed(Input input) {
      this.input = input;
    }

    @Override
    public void accept(ReferenceBatch batch) {
      for (int i = 0; i < batch.count; i++) {
        long number = number(input, pass().pages().name(batch.page(i)));
        Page page = new Page(input.pageName(number), UNMET, batch.writes(i), ReferenceBatch.NEVER);
        if (pages.put(number, page) != null) {
          throw new BadInputException(
              "the preloaded page " + page.name() + " is listed twice; list each page once");
        }
      }
    }

    @Override
    public Map<Long, Page> result() {
      return pages;
    }
  }

  private static long number(Input input, String spelling) {
    try {
      return input.pageNumber(spelling);
    } catch (BadInputException e) {
      throw new BadInputException("the preloaded page " + e.getMessage(), e);
    }
  }
}
