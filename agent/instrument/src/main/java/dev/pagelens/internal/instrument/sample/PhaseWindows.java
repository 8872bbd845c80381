package dev.pagelens.internal.instrument.sample;

import java.util.Arrays;

/**
 * One phase's windows. The phase has a clock of its own, the cost of all its accesses so far. A
 * window opens each time that the clock passes a multiple of the stride.
 *
 * <p>An open window takes the accesses of every phase, so phases that take turns do not break it.
 */
final class PhaseWindows {
  /** With more windows than this, thinning drops every other one; otherwise it shortens them. */
  private static final int ENOUGH = 9;

  /** Windows this short are not shortened further while there are several. */
  private static final int SHORT = 64;

  /** A stretch of the trace. Positions are sums of the costs of the accesses ever written. */
  static final class Window {
    final long start;
    final long clock;

    /** The position after the phase's own last access in it. */
    long end;

    Window(long start, long clock) {
      this.start = start;
      this.clock = clock;
      end = start;
    }
  }

  final int number;
  Window[] windows = {};

  /** The phase's accesses so far, written or not. */
  long accesses;

  long clock;

  /** The clock when the distance to the next window was last estimated. */
  long clockAtEstimate;

  /** The clock at which the next window opens. */
  long due;

  private long stride;
  private long length;
  private Window newest = new Window(0, 0);

  PhaseWindows(int number, long stride) {
    this.number = number;
    this.stride = stride;
    // At first the windows overlap, so that a few accesses of another phase leave no gap.
    length = stride + stride / 8;
  }

  void open(long position) {
    if (length > 0) {
      Window[] more = Arrays.copyOf(windows, windows.length + 1);
      newest = new Window(position, clock);
      more[windows.length] = newest;
      windows = more;
    }
    scheduleAfter(clock);
  }

  private void scheduleAfter(long opened) {
    due = length == 0 ? Long.MAX_VALUE : (opened / stride + 1) * stride;
  }

  /** The position at which the newest window closes. */
  long closesAt() {
    return newest.start + length;
  }

  /** Notes that accesses of this phase were written between two positions. */
  void wrote(long from, long to) {
    if (from < closesAt()) {
      newest.end = to;
    }
  }

  /** Where the part of a window ends that is worth keeping. */
  long endOf(Window window) {
    return Math.min(window.end, window.start + length);
  }

  /** The cost of the windows. */
  long size() {
    long size = 0;
    for (Window window : windows) {
      size += endOf(window) - window.start;
    }
    return size;
  }

  /** Halves the windows, in number or in length, until they cost no more than this. */
  void fit(long share) {
    while (size() > share) {
      if (windows.length > (length > SHORT ? ENOUGH : 1)) {
        doubleStride();
      } else {
        length /= 2;
      }
    }
  }

  private void doubleStride() {
    Window[] fewer = windows.clone();
    int count = 0;
    long slice = -1;
    for (Window window : windows) {
      if (window.clock / (2 * stride) != slice) {
        slice = window.clock / (2 * stride);
        fewer[count++] = window;
      }
    }
    windows = Arrays.copyOf(fewer, count);
    stride *= 2;
    newest = windows[count - 1];
    scheduleAfter(newest.clock);
  }
}
