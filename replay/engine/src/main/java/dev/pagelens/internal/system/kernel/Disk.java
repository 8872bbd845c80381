package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.TimingConfig;

/** The one disk, which serves requests in the order that they were made. */
final class Disk {
  private final TimingConfig timing;
  private long idleAt;
  private long busy;
  long requests;

  Disk(TimingConfig timing) {
    this.timing = timing;
  }

  /** Queues a transfer of this many pages, and returns when it will have ended. */
  long request(int pages, long now) {
    long service = timing.disk() + (pages - 1) * timing.transfer();
    idleAt = Math.max(idleAt, now) + service;
    busy += service;
    requests++;
    return idleAt;
  }

  /** The time that it has been busy so far, which leaves out what is still queued. */
  long busy(long now) {
    return busy - Math.max(0, idleAt - now);
  }
}
