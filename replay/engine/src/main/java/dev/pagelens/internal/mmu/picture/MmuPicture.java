package dev.pagelens.internal.mmu.picture;

import dev.pagelens.internal.mmu.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The machine at one moment of a step. Of a long table it has only the rows near those in use.
 *
 * @param tlb the occupied entries of the first level, or of the page's set if there are many
 * @param levels the tables on the way to the page, from the top; none for an inverted table
 * @param others entries that matter to the step and that no level shows, such as a victim's
 * @param chain for a hashed table, the frames on the page's chain
 */
public record MmuPicture(
    List<Mapping> tlb,
    List<Level> levels,
    List<Mapping> others,
    List<Frame> frames,
    List<Slot> swap,
    List<Integer> chain) {
  /** A table of up to this many rows is drawn whole. */
  public static final int WHOLE = 16;

  /**
   * One table of a walk.
   *
   * @param exists false until a page under it is loaded
   */
  public record Level(boolean exists, List<Row> rows) {}

  /** What an entry says. */
  public enum RowState {
    /** It leads to a table, or to a frame. */
    PRESENT,
    /** There are valid pages here, but no table or frame for them. */
    ABSENT,
    INVALID
  }

  /** An entry of a table. Only one of the lowest level has a page. */
  public record Row(long index, RowState state, @Nullable Mapping page) {}

  /** A frame and the pages that are mapped to it. */
  public record Frame(int number, List<Mapping> pages) {}

  /** A swap slot that is in use. */
  public record Slot(int number, Mapping page) {}
}
