package dev.pagelens.internal.probe;

import java.util.Objects;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * The one queue of events, in the order in which the trace will have them: a ring outside the heap.
 * Threads commit their buffers to it and one thread drains it.
 *
 * <p>Any call here may overflow the program's stack, so each step makes its calls first and changes
 * fields last.
 */
public final class Journal {
  static final Object LOCK = new Object();

  private static final Unsafe U = Unsafe.getUnsafe();
  private static final int BYTES = 1 << 22;
  private static final long LONGS = ArrayBases.WIDE;

  /** Whether nothing more is accepted. */
  static volatile boolean stopped = true;

  private static long ring;

  /** Bytes ever put in. */
  private static long head;

  /** Bytes ever taken out. */
  private static long tail;

  private static boolean drainerAsleep;
  private static boolean producerAsleep;
  private static int threads;
  private static @Nullable Recorder firstUnannounced;
  private static @Nullable Recorder lastUnannounced;
  private static AddressReader tripwire = new AddressReader();

  private Journal() {}

  /** Starts a recording, which may have gaps if it has a budget. */
  static void open(boolean budgeted) {
    synchronized (LOCK) {
      ring = ring == 0 ? U.allocateMemory(BYTES) : ring;
      head = 0;
      tail = 0;
      threads = 0;
      firstUnannounced = null;
      lastUnannounced = null;
      Recorders.restart();
      stopped = false;
      Gate.switchOn(budgeted);
    }
  }

  /** Frees the ring, once the journal has stopped and no thread drains it. */
  static void free() {
    synchronized (LOCK) {
      U.freeMemory(ring);
      ring = 0;
    }
  }

  /** Commits a thread's events, waiting for room. The caller holds the lock. */
  static void commit(Recorder recorder) {
    while (!tryCommit(recorder)) {
      awaitRoom();
    }
  }

  static boolean tryCommit(Recorder recorder) {
    long end = recorder.published();
    long bytes = end - recorder.committed;
    if (bytes == 0 || stopped) {
      recorder.committed = end;
      return true;
    }
    if (head - tail + EventWord.BYTES + bytes > BYTES) {
      return false;
    }
    if (head - tail > BYTES / 4) {
      wakeDrainer();
    }
    int index = recorder.index < 0 ? threads : recorder.index;
    long mainPhase = recorder == Recorders.MAIN ? 0 : Recorders.MAIN.phase;
    put(EventWord.THREAD, mainPhase << 32 | index);
    long at = (head + EventWord.BYTES) % BYTES;
    long first = bytes < BYTES - at ? bytes : BYTES - at;
    U.copyMemory(recorder.committed, ring + at, first);
    U.copyMemory(recorder.committed + first, ring, bytes - first);
    if (recorder.index < 0) {
      recorder.index = threads++;
      if (lastUnannounced == null) {
        firstUnannounced = recorder;
      } else {
        lastUnannounced.nextUnannounced = recorder;
      }
      lastUnannounced = recorder;
    }
    recorder.committed = end;
    head += EventWord.BYTES + bytes;
    return true;
  }

  /** Only if it sleeps: waiting producers that woke each other would keep it from the lock. */
  private static void wakeDrainer() {
    if (drainerAsleep) {
      LOCK.notifyAll();
      drainerAsleep = false;
    }
  }

  private static void put(long word, long value) {
    U.putLong(ring + head % BYTES, word);
    U.putLong(ring + head % BYTES + 8, value);
  }

  /**
   * Waits without using up the thread's permit to run or its interrupt, which are the program's.
   */
  @SuppressWarnings("WaitNotInLoop")
  private static void awaitRoom() {
    wakeDrainer();
    producerAsleep = true;
    Recorder waiting = Recorders.current();
    int caller = waiting == null ? 0 : waiting.caller;
    try {
      if (waiting != null) {
        waiting.caller = 0;
      }
      Interrupts.await(LOCK);
    } finally {
      if (waiting != null) {
        waiting.caller = caller;
      }
    }
  }

  /** Marks a collection after every access that came before it, unless another thread just has. */
  static void noticeCollection() {
    synchronized (LOCK) {
      if (tripwire.tripped() || tripwire.spent()) {
        tripwire.rearm();
        try {
          tripwire = new AddressReader();
        } finally {
          Recorders.commitAll(true);
          while (!stopped && head - tail == BYTES) {
            awaitRoom();
          }
          if (!stopped) {
            put(EventWord.COLLECTION, 0);
            head += EventWord.BYTES;
          }
        }
      }
    }
  }

  /** Commits what the threads hold, if there is room; false if some events had to stay. */
  public static boolean gather() {
    synchronized (LOCK) {
      return Recorders.commitAll(false);
    }
  }

  /** Commits what the threads hold, and accepts nothing after it. */
  public static void close() {
    synchronized (LOCK) {
      if (!HeapLayout.STABLE && tripwire.tripped()) {
        try {
          noticeCollection();
        } catch (OutOfMemoryError full) {
          // The mark is made all the same; only the next tripwire is missing.
        }
      }
      Recorders.commitAll(true);
      stop();
    }
  }

  /** Accepts nothing more. The program runs on. */
  public static void stop() {
    synchronized (LOCK) {
      stopped = true;
      LOCK.notifyAll();
      Gate.switchOff();
    }
  }

  /**
   * Moves events to an array, two longs each, after waiting a while if there are none.
   *
   * @return how many longs, or -1 when the journal has stopped and is empty
   */
  @SuppressWarnings("WaitNotInLoop")
  public static int take(long[] into, long millis) throws InterruptedException {
    long bytes;
    synchronized (LOCK) {
      if (head == tail) {
        if (stopped) {
          return -1;
        }
        drainerAsleep = true;
        LOCK.wait(millis);
        drainerAsleep = false;
      }
      bytes = Math.min(Math.min(head - tail, BYTES - tail % BYTES), (long) into.length * 8);
    }
    U.copyMemory(null, ring + tail % BYTES, into, LONGS, bytes);
    synchronized (LOCK) {
      tail += bytes;
      if (producerAsleep && head - tail < BYTES / 2) {
        producerAsleep = false;
        LOCK.notifyAll();
      }
    }
    return (int) bytes / Long.BYTES;
  }

  /** The name of the next thread to appear in the events. Virtual threads seldom have one. */
  public static String nextThreadName() {
    synchronized (LOCK) {
      Recorder next = Objects.requireNonNull(firstUnannounced);
      String name = next.threadName.isEmpty() ? "virtual-" + next.threadId : next.threadName;
      firstUnannounced = next.nextUnannounced;
      next.nextUnannounced = null;
      if (firstUnannounced == null) {
        lastUnannounced = null;
      }
      return name;
    }
  }
}
