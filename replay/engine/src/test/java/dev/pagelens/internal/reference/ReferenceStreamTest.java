package dev.pagelens.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.input.ArrayInput;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Catalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReferenceStreamTest {
  private record Access(int thread, long address, long size, boolean write, boolean marked) {}

  private record Piece(int process, long page, long address, long size, boolean write) {}

  @Property(tries = 200, seed = "1")
  void anAccessIsOneReferenceToEachPageThatItSpans(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 130) int pageSize,
      @ForAll @IntRange(min = 1, max = 9) int capacity,
      @ForAll boolean processes) {
    Random random = new Random(seed);
    List<Access> accesses = new ArrayList<>();
    List<Object> expected = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      long address = (random.nextBoolean() ? 0 : 0xFFFF_8000_0000_0000L) + random.nextInt(500);
      int size = random.nextInt(1 << random.nextInt(9));
      Access access =
          new Access(random.nextInt(3), address, size, random.nextBoolean(), i % 11 == 10);
      accesses.add(access);
      expected.addAll(byteByByte(access, pageSize, processes));
      if (access.marked()) {
        expected.add(Mark.TICK);
      }
    }
    List<Object> found = new ArrayList<>();
    try (var string = new ReferenceString(input(accesses, processes), pageSize);
        var stream = string.open(Column.ACCESS)) {
      ReferenceBatch batch = stream.newBatch(capacity);
      while (stream.next(batch)) {
        for (int i = 0; i < batch.count; i++) {
          int id = batch.page(i);
          Pages pages = stream.pages();
          found.add(
              new Piece(
                  pages.process(id),
                  pages.number(id),
                  batch.address[i],
                  batch.size[i],
                  batch.writes(i)));
        }
        if (batch.mark != Mark.NONE) {
          found.add(batch.mark);
        }
      }
    }
    assertThat(found).isEqualTo(expected);
  }

  private static List<Piece> byteByByte(Access access, int pageSize, boolean processes) {
    List<Piece> pieces = new ArrayList<>();
    long start = access.address();
    long end = start + access.size();
    long at = start;
    do {
      at += at == end ? 0 : 1;
      if (at == end || Long.remainderUnsigned(at, pageSize) == 0) {
        long page = Long.divideUnsigned(start, pageSize);
        pieces.add(
            new Piece(processes ? access.thread() : 0, page, start, at - start, access.write()));
        start = at;
      }
    } while (at != end);
    return pieces;
  }

  @Property(tries = 30, seed = "2")
  void idsFollowFirstUseWhateverTheKeys(@ForAll long seed, @ForAll @IntRange(max = 63) int shift) {
    Random random = new Random(seed);
    LongIds ids = new LongIds();
    Map<Long, Integer> model = new HashMap<>();
    for (int i = 0; i < 3000; i++) {
      long key = (long) random.nextInt(2000) << shift;
      model.putIfAbsent(key, model.size());
      assertThat(ids.idOf(key)).isEqualTo(model.get(key));
    }
  }

  @Test
  void nextUsesAreExactOnDiskAndBeyondTheFarthestStoredDistance() {
    // Nearly every reference is its page's first in its batch, so nearly all are stored.
    long[] pages = new Random(3).longs(40 * BlockStore.BLOCK + 5, 0, 300_000).toArray();
    long[] expected = new long[pages.length];
    Map<Long, Integer> last = new HashMap<>();
    for (int i = 0; i < pages.length; i++) {
      expected[i] = ReferenceBatch.NEVER;
      Integer before = last.put(pages[i], i);
      if (before != null) {
        expected[before] = i;
      }
    }
    long[] found = new long[pages.length];
    try (var string = new ReferenceString(ArrayInput.ofPages(pages), 1);
        var first = string.open();
        var uses = NextUses.of(first, 1_500_000);
        var second =
            new ReferenceStream(string.input(), 1, Set.of(Column.NEXT_USE), uses.cursor())) {
      assertThat(uses.bytes()).isBetween(9L << 20, 4L * pages.length);
      for (ReferenceBatch batch = second.newBatch(); second.next(batch); ) {
        System.arraycopy(batch.nextUse, 0, found, (int) batch.start, batch.count);
      }
    }
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void aLoopsNextUsesTakeNextToNoRoom() {
    long[] pages = LongStream.range(0, 1_000_000).map(i -> i % 100).toArray();
    try (var string = new ReferenceString(ArrayInput.ofPages(pages), 1);
        var stream = string.open();
        var uses = NextUses.of(stream, NextUses.FARTHEST_STORED)) {
      assertThat(uses.bytes()).isLessThan(10_000);
    }
  }

  private static Input input(List<Access> accesses, boolean processes) {
    return new Input() {
      @Override
      public String name() {
        return "test";
      }

      @Override
      public String format() {
        return "test";
      }

      @Override
      public boolean holdsPages() {
        return false;
      }

      @Override
      public boolean hasProcesses() {
        return processes;
      }

      @Override
      public AccessStream open() {
        return stream(accesses.iterator());
      }
    };
  }

  private static AccessStream stream(Iterator<Access> accesses) {
    return new AccessStream() {
      @Override
      public boolean next(AccessBatch batch) {
        batch.clear();
        while (accesses.hasNext() && batch.mark == Mark.NONE) {
          Access access = accesses.next();
          batch.thread[batch.count] = access.thread();
          batch.address[batch.count] = access.address();
          batch.size[batch.count] = access.size();
          batch.op[batch.count++] = (byte) (access.write() ? 1 : 0);
          batch.mark = access.marked() ? Mark.TICK : Mark.NONE;
        }
        return batch.count > 0;
      }

      @Override
      public Catalog catalog() {
        return new Catalog();
      }

      @Override
      public void close() {}
    };
  }
}
