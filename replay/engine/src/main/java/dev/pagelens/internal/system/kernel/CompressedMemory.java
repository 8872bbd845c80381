package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.StorageConfig;
import dev.pagelens.internal.system.result.ProcessCounter;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Frames that hold several compressed pages each, on their way to swap space. */
final class CompressedMemory {
  private final Cpu cpu;
  private final long capacity;
  private final long nanos;

  /** Oldest first. */
  final Set<Page> pages = new LinkedHashSet<>();

  CompressedMemory(Cpu cpu, StorageConfig storage) {
    this.cpu = cpu;
    capacity = (long) storage.compressedFrames() * storage.ratio();
    nanos = storage.compressionTime();
  }

  boolean hasRoom() {
    return pages.size() < capacity;
  }

  /** Takes a page, and returns the one that must go to swap space instead, if any. */
  @Nullable Page add(Page page) {
    if (capacity == 0) {
      return page;
    }
    Page oldest = hasRoom() ? null : pages.iterator().next();
    pages.remove(oldest);
    pages.add(page);
    cpu.kernelWithinChange(nanos);
    page.owner.counts.add(ProcessCounter.COMPRESSIONS);
    return oldest;
  }

  /** Spends the time to expand a page. */
  void expand(ProcessControlBlock process) {
    cpu.kernelWithinChange(nanos);
    process.counts.add(ProcessCounter.EXPANSIONS);
  }
}
