package dev.pagelens.internal.instrument.drain;

import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.Journal;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns the probe's events into the trace's accesses. An event that fails for want of memory has
 * changed nothing, and can be tried again.
 */
final class EventTranslator {
  /** How many accesses pass between looks for a loop. */
  private static final int LOOP_CHECK = 16;

  /** The index of the next event in the array that is being translated. */
  int next;

  private final TraceWriter writer;
  private final IntFunction<String> phaseNames;
  private final SiteTable sites = new SiteTable();

  /** By thread: the phase that it has entered itself, or 0. */
  private int[] ownPhase = new int[16];

  private @Nullable String newThreadName;
  private int threads;
  private int thread;
  private int mainPhase;
  private int phase;
  private long size;

  EventTranslator(TraceWriter writer, IntFunction<String> phaseNames) {
    this.writer = writer;
    this.phaseNames = phaseNames;
  }

  /** Translates the events from {@link #next} up to an index. */
  void translate(long[] events, int end) throws IOException {
    int streak = 0;
    while (next < end) {
      long word = events[next];
      int site = sites.get(word, phase);
      if (site >= 0 && EventWord.kind(word) == EventWord.SINGLE) {
        writer.access(site, events[next + 1]);
        streak++;
      } else {
        other(word, events[next + 1], site);
        streak = 0;
      }
      next += 2;
      if (streak % LOOP_CHECK == LOOP_CHECK - 1) {
        skipLoop(events, end, streak);
      }
    }
  }

  /**
   * If the latest events form a loop, passes over its further rounds at once. Words repeat and
   * addresses keep their stride, so both have a second difference of zero from round to round.
   */
  private void skipLoop(long[] events, int end, int streak) throws IOException {
    int period = writer.period();
    if (period == 0 || streak < 2 * period) {
      return;
    }
    int round = 2 * period;
    int at = next;
    while (at < end && events[at] + events[at - 2 * round] == 2 * events[at - round]) {
      at++;
    }
    next += round * writer.repeat((at - next) / round);
  }

  private void other(long word, long value, int known) throws IOException {
    if (word == EventWord.SIZE) {
      size = value;
    } else if (word == EventWord.PHASE) {
      ownPhase[thread] = (int) value;
      phase = value == 0 ? mainPhase : (int) value;
    } else if (word == EventWord.THREAD) {
      switchTo((int) value, (int) (value >>> 32));
    } else if (word == EventWord.COLLECTION) {
      // Collections before the first access are the launcher's business, or ours.
      if (!sites.isEmpty()) {
        writer.collection();
      }
    } else {
      int site = known >= 0 ? known : define(word);
      if (EventWord.kind(word) == EventWord.SINGLE) {
        writer.access(site, value);
      } else {
        writer.access(site, value, size);
      }
    }
  }

  private int define(long word) throws IOException {
    sites.makeRoom();
    int site = writer.addSite(SiteNamer.describe(word, phaseNames.apply(phase)));
    sites.put(word, phase, site);
    return site;
  }

  private void switchTo(int index, int phaseOfMain) throws IOException {
    if (index == threads) {
      if (index == ownPhase.length) {
        ownPhase = Arrays.copyOf(ownPhase, index * 2);
      }
      if (newThreadName == null) {
        newThreadName = Journal.nextThreadName();
      }
      writer.addThread(newThreadName);
      newThreadName = null;
      threads++;
    }
    writer.switchTo(index);
    thread = index;
    mainPhase = phaseOfMain;
    phase = ownPhase[index] == 0 ? phaseOfMain : ownPhase[index];
  }
}
