package dev.pagelens.internal.instrument.drain;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Optional;

/**
 * Says who is recording to a file. One locked byte means that someone is, and the place of a second
 * gives the process id. Both lie past any real end, since on Windows a lock also keeps readers out.
 */
final class TraceLock {
  private static final long IN_USE = Long.MAX_VALUE - 1;

  private TraceLock() {}

  /** Takes the lock until the channel is closed; false if another process has it. */
  static boolean take(FileChannel file) {
    return lock(file, IN_USE) && lock(file, placeOf(ProcessHandle.current()));
  }

  /** Whether the holder started this process, directly or not. */
  static boolean isHeldByAncestor(FileChannel file) {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && lock(file, placeOf(ancestor.get()))) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }

  private static long placeOf(ProcessHandle process) {
    return IN_USE - 1 - process.pid();
  }

  private static boolean lock(FileChannel file, long position) {
    try {
      return file.tryLock(position, 1, false) != null;
    } catch (IOException locksUnsupported) {
      return true;
    }
  }
}
