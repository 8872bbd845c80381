package dev.pagelens.internal.reference;

import dev.pagelens.internal.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * The pages met so far in one pass, by dense id. Ids follow first use, so they are the same in
 * every pass. While a pass runs, only the thread that reads it may use this.
 */
public final class Pages {
  private final Input input;
  private final LongIds numbers = new LongIds();

  /** Where processes have their own address spaces: ids of (process, id of the number). */
  private final @Nullable LongIds pairs;

  Pages(Input input) {
    this.input = input;
    this.pairs = input.hasProcesses() ? new LongIds() : null;
  }

  int idOf(long number, int thread) {
    int id = numbers.idOf(number);
    return pairs == null ? id : pairs.idOf(pair(thread, id));
  }

  /** In a trace of one process, the ids of the page numbers. */
  LongIds numbers() {
    return numbers;
  }

  private static long pair(int process, int numberId) {
    return (long) process << 32 | numberId;
  }

  public int count() {
    return (pairs == null ? numbers : pairs).size();
  }

  /** The page's unsigned number: its address divided by the page size. */
  public long number(int id) {
    return numbers.key(pairs == null ? id : (int) pairs.key(id));
  }

  /** The process (a thread of the catalog) that owns the page; 0 in a trace of one process. */
  public int process(int id) {
    return pairs == null ? 0 : (int) (pairs.key(id) >>> 32);
  }

  /** The page as the user spelled it. */
  public String name(int id) {
    return input.pageName(number(id));
  }
}
