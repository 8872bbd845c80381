package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.text.Amounts;
import java.util.function.IntFunction;

/** Phrases that the policies' reasons share. */
final class ReasonPhrases {
  private static final int MOST_LISTED = 6;

  private ReasonPhrases() {}

  /** "Page 7", for the page in a frame. */
  static String page(Frames frames, int frame, IntFunction<String> names) {
    return "Page " + names.apply(frames.page(frame));
  }

  /** "page 1", "pages 1, 2 and 3" or, of many, "12 pages". */
  static String pages(int[] pages, IntFunction<String> names) {
    if (pages.length > MOST_LISTED) {
      return Amounts.count(pages.length, "page");
    }
    StringBuilder text = new StringBuilder(pages.length == 1 ? "page " : "pages ");
    for (int i = 0; i < pages.length; i++) {
      text.append(i == 0 ? "" : i == pages.length - 1 ? " and " : ", ");
      text.append(names.apply(pages[i]));
    }
    return text.toString();
  }

  /** The pages in the frames that a hand passed on its way to a frame. */
  static String passed(Frames frames, int frame, long steps, IntFunction<String> names) {
    if (steps >= frames.count()) {
      return "every page";
    }
    int[] pages = new int[(int) steps];
    for (int i = 0; i < pages.length; i++) {
      pages[i] = frames.page(Math.floorMod(frame - steps + i, frames.count()));
    }
    return pages(pages, names);
  }

  static String bit(boolean set) {
    return set ? "1" : "0";
  }
}
