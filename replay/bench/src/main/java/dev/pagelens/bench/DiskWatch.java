package dev.pagelens.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;

/** Watches the free space of a disk, so that files without a name count too. */
final class DiskWatch implements AutoCloseable {
  private final File folder;
  private final long freeAtStart;
  private final AtomicLong leastFree;
  private final Timer timer = new Timer(true);

  DiskWatch(Path folder) {
    this.folder = folder.toFile();
    freeAtStart = this.folder.getUsableSpace();
    leastFree = new AtomicLong(freeAtStart);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            look();
          }
        },
        0,
        20);
  }

  private void look() {
    leastFree.accumulateAndGet(folder.getUsableSpace(), Math::min);
  }

  /** The most bytes that have been in use beyond those at the start. */
  long mostUsed() {
    look();
    return freeAtStart - leastFree.get();
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
