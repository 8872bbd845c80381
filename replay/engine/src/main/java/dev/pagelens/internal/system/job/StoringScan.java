package dev.pagelens.internal.system.job;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.runner.Scan;
import dev.pagelens.internal.trace.AccessBatch;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Deals an input's references out to a trace for each of its processes, or to one for all. */
final class StoringScan extends Scan<Map<String, StoredReferences>> {
  private final ReferenceStore store;
  private final String name;
  private final boolean split;
  private final Map<Integer, ReferenceWriter> writers = new LinkedHashMap<>();

  // By the input's page id: who writes the page's references, and its id on that trace.
  private ReferenceWriter[] writerOf = new ReferenceWriter[0];
  private int[] idOf = new int[0];
  private int known;

  StoringScan(ReferenceStore store, String name, boolean split) {
    super(
        store.hasNextUses()
            ? new ReferenceBatch.Column[] {ReferenceBatch.Column.NEXT_USE}
            : new ReferenceBatch.Column[0]);
    this.store = store;
    this.name = name;
    this.split = split;
  }

  @Override
  public void accept(ReferenceBatch batch) {
    if (batch.pages > idOf.length) {
      writerOf = Arrays.copyOf(writerOf, batch.pages + batch.pages / 2);
      idOf = Arrays.copyOf(idOf, writerOf.length);
    }
    for (; known < batch.pages; known++) {
      int process = split ? pass().pages().process(known) : 0;
      writerOf[known] = writers.computeIfAbsent(process, unused -> new ReferenceWriter(store));
      idOf[known] = writerOf[known].addPage(pass().pages().number(known));
      Job.checkCount(pass().input().name(), writers.size());
    }
    for (int i = 0; i < batch.count; i++) {
      int page = batch.page(i);
      writerOf[page].add(idOf[page] << 1 | (batch.reference[i] & 1), batch.nextUseOrZero(i));
    }
    if (batch.mark == AccessBatch.Mark.TICK) {
      writers.values().forEach(ReferenceWriter::tick);
    }
  }

  @Override
  public Map<String, StoredReferences> result() {
    Input input = pass().input();
    if (writers.isEmpty()) {
      throw new BadInputException(
          input.name() + ": it holds no references, so there is nothing to run");
    }
    Map<String, StoredReferences> traces = new LinkedHashMap<>();
    writers.forEach(
        (process, writer) ->
            traces.put(
                split ? name + ":" + pass().catalog().thread(process) : name,
                writer.finish(input::pageName)));
    return traces;
  }
}
