package dev.pagelens.internal.input;

import dev.pagelens.internal.input.format.PageNames;
import org.jspecify.annotations.Nullable;

/** A trace or reference string that can be read any number of times, by several threads at once. */
public interface Input extends AutoCloseable {
  /** How messages refer to it, such as its file name. */
  String name();

  /** The format that was chosen, in words. */
  String format();

  /** Whether its numbers are pages, so that page size does not apply, and not byte addresses. */
  boolean holdsPages();

  /** Whether its threads are processes, each with an address space of its own. */
  default boolean hasProcesses() {
    return false;
  }

  /** Whether it fires the timer itself with TICK. Of a long file, only the start is asked. */
  default boolean hasTicks() {
    return false;
  }

  /** Whether its pages have names, such as A or a1; they are numbered from 0 by first use. */
  default boolean hasNames() {
    return false;
  }

  /** The number of frames that stands before its references, if it was read so; otherwise 0. */
  default int statedFrames() {
    return 0;
  }

  /** Null unless it was recorded in windows, with gaps between them. */
  default @Nullable Sample sample() {
    return null;
  }

  /** A page as the user spelled it. The page must have been read. */
  default String pageName(long page) {
    return Long.toUnsignedString(page);
  }

  /**
   * The page that the user spells so, whether or not the input has it.
   *
   * @throws dev.pagelens.BadInputException for a name, if the input's pages are numbers
   */
  default long pageNumber(String spelling) {
    return PageNames.numbered(10).number(spelling);
  }

  /** Starts a pass from the first access. */
  AccessStream open();

  /** Removes any temporary copy. */
  @Override
  default void close() {}
}
