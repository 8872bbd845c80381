package dev.pagelens.internal.mmu.picture;

import dev.pagelens.internal.mmu.table.TableSpec;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Chooses which rows of a table to draw: all of a short one, or else those near the ones in use.
 */
final class RowChooser {
  /** The rows drawn of a longer table. */
  static final int SOME = 8;

  private RowChooser() {}

  /** Of the rows from 0 to {@code count - 1}: the first few wanted ones, then their neighbours. */
  static List<Integer> around(List<Integer> wanted, int count) {
    if (count <= MmuPicture.WHOLE) {
      return IntStream.range(0, count).boxed().toList();
    }
    NavigableSet<Integer> rows = new TreeSet<>(wanted.stream().distinct().limit(SOME).toList());
    int centre = wanted.isEmpty() ? 0 : wanted.get(0);
    // Whole blocks, so that the rows stand still from one step to the next.
    for (int row = Math.min(centre - centre % SOME, count - SOME); rows.size() < SOME; row++) {
      rows.add(row);
    }
    return List.copyOf(rows);
  }

  /**
   * The rows to draw of the table at a level on the way to a page: those that lead to used pages,
   * and only the nearest if there are many. A row is given as the page number down to that level.
   */
  static List<Long> indexes(TableSpec spec, int level, long page, NavigableSet<Long> used) {
    int below = spec.bitsBelow(level);
    int bits = spec.levels().get(level);
    boolean top = level == 0;
    long own = page >>> below;
    if (1L << bits <= MmuPicture.WHOLE
        && bits < Long.SIZE - 1
        && Long.bitCount(spec.pageSize()) == 1) {
      long first = own >>> bits << bits;
      return LongStream.range(0, 1 << bits).map(index -> first + index).boxed().toList();
    }
    NavigableSet<Long> rows = new TreeSet<>(Long::compareUnsigned);
    rows.add(own);
    for (int before = 0; rows.size() < SOME && rows.size() > before; ) {
      before = rows.size();
      Long lower = used.lower(rows.first() << below);
      Long higher = used.higher(((rows.last() + 1) << below) - 1);
      for (Long near : Arrays.asList(lower, higher)) {
        if (near != null
            && rows.size() < SOME
            && (top || near >>> below >>> bits == own >>> bits)) {
          rows.add(near >>> below);
        }
      }
    }
    return List.copyOf(rows);
  }
}
