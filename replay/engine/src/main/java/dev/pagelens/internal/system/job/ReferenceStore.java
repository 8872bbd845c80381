package dev.pagelens.internal.system.job;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.BlockStore;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.trace.AccessBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes tapes, and keeps them in one temporary file until it is closed. */
public final class ReferenceStore implements AutoCloseable {
  private final BlockStore store = new BlockStore();
  private final long pageSize;
  private final boolean future;
  private long blockCount;

  /** Tapes of pages of this size; {@code future} adds the next uses that OPT needs. */
  public ReferenceStore(long pageSize, boolean future) {
    this.pageSize = pageSize;
    this.future = future;
  }

  /**
   * Decodes an input to one tape under this name or, if it is to be split, to a tape for each of
   * its processes under {@code name:id}, in order of first appearance.
   */
  public Map<String, StoredReferences> decode(Input input, String name, boolean split) {
    if (split && !input.hasProcesses()) {
      throw new BadInputException(
          input.name()
              + ": it was read as "
              + input.format()
              + ", which has no process ids to split by; if its lines begin with one, name the format: processes");
    }
    try (ReferenceString string = new ReferenceString(input, pageSize);
        ReferenceStream stream =
            future ? string.open(ReferenceBatch.Column.NEXT_USE) : string.open()) {
      Map<Integer, Writer> writers = new LinkedHashMap<>();
      // By the stream's page id: who writes the page's references, and its id on that tape.
      Writer[] writerOf = new Writer[0];
      int[] idOf = new int[0];
      int known = 0;
      ReferenceBatch batch = stream.newBatch(1 << 14);
      while (stream.next(batch)) {
        if (batch.pages > idOf.length) {
          writerOf = Arrays.copyOf(writerOf, batch.pages + batch.pages / 2);
          idOf = Arrays.copyOf(idOf, writerOf.length);
        }
        for (; known < batch.pages; known++) {
          int process = split ? stream.pages().process(known) : 0;
          writerOf[known] = writers.computeIfAbsent(process, unused -> new Writer());
          idOf[known] = writerOf[known].addPage(stream.pages().number(known));
          Job.checkCount(input.name(), writers.size());
        }
        for (int i = 0; i < batch.count; i++) {
          int page = batch.page(i);
          writerOf[page].add(
              idOf[page] << 1 | (batch.reference[i] & 1), future ? batch.nextUse[i] : 0);
        }
        if (batch.mark == AccessBatch.Mark.TICK) {
          writers.values().forEach(writer -> writer.ticks.add(writer.length));
        }
      }
      if (writers.isEmpty()) {
        throw new BadInputException(
            input.name() + ": it holds no references, so there is nothing to run");
      }
      Map<String, StoredReferences> tapes = new LinkedHashMap<>();
      writers.forEach(
          (process, writer) ->
              tapes.put(
                  split ? name + ":" + stream.catalog().thread(process) : name,
                  writer.finish(input)));
      return tapes;
    }
  }

  /** Bytes in a page. */
  public long pageSize() {
    return pageSize;
  }

  @Override
  public void close() {
    store.close();
  }

  private final class Writer {
    private final List<Long> blocks = new ArrayList<>();
    private final List<Long> ticks = new ArrayList<>();
    private long[] numbers = new long[16];
    private int pages;
    private int[] references = new int[256];
    private long[] nextUses = new long[0];
    private int count;
    private long length;

    int addPage(long number) {
      if (pages == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * pages);
      }
      numbers[pages] = number;
      return pages++;
    }

    void add(int reference, long nextUse) {
      if (count == BlockStore.BLOCK) {
        flush();
      } else if (count == references.length) {
        references = Arrays.copyOf(references, 2 * count);
      }
      if (future) {
        if (count == nextUses.length) {
          nextUses = Arrays.copyOf(nextUses, references.length);
        }
        nextUses[count] = nextUse;
      }
      references[count++] = reference;
      length++;
    }

    private void flush() {
      blocks.add(blockCount);
      store.put(blockCount++, references, count);
      for (int shift = Integer.SIZE; future && shift >= 0; shift -= Integer.SIZE) {
        for (int i = 0; i < count; i++) {
          references[i] = (int) (nextUses[i] >>> shift);
        }
        store.put(blockCount++, references, count);
      }
      count = 0;
    }

    StoredReferences finish(Input input) {
      flush();
      return new StoredReferences(
          store, blocks, future, length, Arrays.copyOf(numbers, pages), input::pageName, ticks);
    }
  }
}
