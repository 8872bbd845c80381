package dev.pagelens.internal.quiz;

import dev.pagelens.internal.mmu.calculator.Translation;
import dev.pagelens.internal.mmu.calculator.WalkedEntry;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.mmu.table.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Addresses to translate by a table of eight pages. Most of them translate, one faults, and one is
 * invalid.
 */
public record TranslationExercise(
    long pageSize, List<WalkedEntry> table, List<Translation> translations) {
  private static final int PAGES = 8;
  private static final int FRAMES = 16;

  // Of the pages in shuffled order, the first four are present, then two absent and two invalid.
  private static final int PRESENT = 4;
  private static final int VALID = 6;
  private static final int[] ASKED = {0, 1, 2, PRESENT, VALID};

  public static TranslationExercise random(Random random) {
    int pageSize = ExerciseSeeds.oneOf(random, 256, 512, 1024, 2048, 4096);
    List<Integer> pages = ExerciseSeeds.shuffled(PAGES, random);
    List<Integer> frames = ExerciseSeeds.shuffled(FRAMES, random);
    List<WalkedEntry> table = new ArrayList<>();
    for (int page = 0; page < PAGES; page++) {
      int rank = pages.indexOf(page);
      WalkedEntry.State state =
          rank < PRESENT
              ? WalkedEntry.State.PRESENT
              : rank < VALID ? WalkedEntry.State.ABSENT : WalkedEntry.State.INVALID;
      // A page in the frame of its own number would reward not translating at all.
      Long frame =
          rank < PRESENT ? Long.valueOf(frames.remove(frames.get(0) == page ? 1 : 0)) : null;
      table.add(new WalkedEntry(page, null, null, state, frame, PageTableEntry.ALL_RIGHTS));
    }
    TableSpec spec =
        TableSpec.of(TableKind.LINEAR, Integer.SIZE, pageSize, Integer.SIZE, Integer.BYTES);
    List<Translation> translations = new ArrayList<>();
    for (int question : ExerciseSeeds.shuffled(ASKED.length, random)) {
      long address =
          (long) pages.get(ASKED[question]) * pageSize + 1 + random.nextInt(pageSize - 1);
      translations.add(
          Translation.of(
              address, PageTableEntry.READ, spec, page -> List.of(table.get((int) page))));
    }
    return new TranslationExercise(pageSize, table, translations);
  }
}
