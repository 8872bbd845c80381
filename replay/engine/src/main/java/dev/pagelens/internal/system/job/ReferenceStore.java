package dev.pagelens.internal.system.job;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Sample;
import dev.pagelens.internal.reference.BlockStore;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.runner.Runner;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decodes traces, and keeps them until it is closed: the first blocks in memory, where all the
 * copies of a process read the same arrays, and the others in one temporary file.
 */
public final class ReferenceStore implements AutoCloseable {
  private final BlockStore store = new BlockStore();
  private final long pageSize;
  private final boolean future;
  private long blockCount;
  private long bytesToKeep;
  private @Nullable Sample sample;

  /** Traces of pages of this size; {@code future} adds the next uses that OPT needs. */
  public ReferenceStore(long pageSize, boolean future) {
    this(pageSize, future, Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 8));
  }

  ReferenceStore(long pageSize, boolean future, long bytesToKeep) {
    this.bytesToKeep = bytesToKeep;
    this.pageSize = pageSize;
    this.future = future;
  }

  /**
   * Decodes an input as one trace under this name or, if it is to be split, as a trace for each of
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
    try (ReferenceString string = new ReferenceString(input, pageSize)) {
      Map<String, StoredReferences> traces = Runner.run(string, new StoringScan(this, name, split));
      addSample(input.sample());
      return traces;
    }
  }

  private void addSample(@Nullable Sample more) {
    if (more != null) {
      sample =
          sample == null
              ? more
              : new Sample(
                  sample.recorded() + more.recorded(),
                  sample.accesses() + more.accesses(),
                  sample.windows() + more.windows());
    }
  }

  /** The inputs that were recorded in windows, taken together; null if none was. */
  public @Nullable Sample sample() {
    return sample;
  }

  /** Bytes in a page. */
  public long pageSize() {
    return pageSize;
  }

  boolean hasNextUses() {
    return future;
  }

  /** Keeps a copy of the first so many values. */
  StoredReferences.Block put(int[] values, int count) {
    bytesToKeep -= (long) count * Integer.BYTES;
    if (bytesToKeep >= 0) {
      int[] kept = Arrays.copyOf(values, count);
      return room -> kept;
    }
    long number = blockCount++;
    store.put(number, values, count);
    return room -> {
      int[] read = room.get();
      store.get(number, read, count);
      return read;
    };
  }

  @Override
  public void close() {
    store.close();
  }
}
