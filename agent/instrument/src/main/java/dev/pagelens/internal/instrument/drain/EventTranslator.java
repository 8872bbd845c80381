package dev.pagelens.internal.instrument.drain;

import dev.pagelens.internal.instrument.objects.ObjectTracker;
import dev.pagelens.internal.instrument.sample.Sampler;
import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.Journal;
import dev.pagelens.internal.trace.ObjectSource;
import dev.pagelens.internal.trace.TouchedObject;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns the probe's events into the trace's accesses. An event that fails for want of memory has
 * changed nothing, and can be tried again.
 */
final class EventTranslator implements ObjectSource {
  /** How many accesses pass between looks for a loop. */
  private static final int LOOP_CHECK = 16;

  /** How many longs of a loop are compared in one go. */
  private static final int BLOCK = 256;

  /** The index of the next event in the array that is being translated. */
  int next;

  private final TraceWriter writer;
  private final Sampler sampler;
  private final ObjectTracker objects;
  private final IntFunction<String> phaseNames;
  private final SiteTable sites = new SiteTable();

  /** By thread: the phase that it has entered itself, or 0. */
  private int[] ownPhase = new int[16];

  /** By thread: the sampler's position after its last access in the trace. */
  private long[] lastWritten = new long[16];

  private @Nullable String newThreadName;
  private int threads;
  private int thread;
  private int mainPhase;
  private int phase;
  private long size;

  /** The events that are being translated. */
  private long[] current = {};

  EventTranslator(
      TraceWriter writer, Sampler sampler, ObjectTracker objects, IntFunction<String> phaseNames) {
    this.writer = writer;
    this.sampler = sampler;
    this.objects = objects;
    this.phaseNames = phaseNames;
  }

  int sites() {
    return sites.count();
  }

  /** Translates the events from {@link #next} up to an index. */
  void translate(long[] events, int end) throws IOException {
    current = events;
    while (next < end) {
      long word = events[next];
      if (EventWord.isSingle(word)) {
        singles(events, end);
        continue;
      }
      if (EventWord.isAboutObject(word)) {
        objects.take(word, events[next + 1]);
      } else if (EventWord.kind(word) == EventWord.SINGLE) {
        control(word, events[next + 1]);
      } else {
        range(word, events[next + 1]);
      }
      next += 2;
    }
  }

  /** Writes or passes over accesses that cost one each, as far as one decision holds. */
  private void singles(long[] events, int end) throws IOException {
    int from = next;
    int stop = from + 2 * (int) Math.min((end - from) / 2, sampler.decide(phase, 1));
    int others = 0;
    try {
      while (next < stop) {
        long word = events[next];
        if (EventWord.isAboutObject(word)) {
          objects.take(word, events[next + 1]);
          others++;
          next += 2;
        } else if (EventWord.kind(word) == EventWord.ALLOCATION
            && sampler.charge(objects.nextSize()) == 1) {
          write(word, events[next + 1]);
          next += 2;
        } else if (!EventWord.isSingle(word)) {
          break;
        } else if (sampler.keeping()) {
          writeSingles(events, stop);
        } else {
          passSingles(events, stop);
        }
      }
    } finally {
      int accesses = (next - from) / 2 - others;
      advance(accesses, accesses);
    }
  }

  private void passSingles(long[] events, int end) {
    int at = next;
    while (at < end && EventWord.isSingle(events[at])) {
      at += 2;
    }
    next = at;
  }

  private void writeSingles(long[] events, int end) throws IOException {
    int streak = 0;
    while (next < end && EventWord.isSingle(events[next])) {
      writer.access(siteOf(events[next]), EventWord.address(events[next + 1]), this);
      next += 2;
      if (++streak % LOOP_CHECK == LOOP_CHECK - 1) {
        skipLoop(events, end, streak);
      }
    }
  }

  private void range(long word, long location) throws IOException {
    long charge =
        sampler.charge(EventWord.kind(word) == EventWord.ALLOCATION ? objects.nextSize() : size);
    sampler.decide(phase, charge);
    write(word, location);
    advance(1, charge);
  }

  /** Writes an access that has a size of its own, if the sampler keeps it. */
  private void write(long word, long location) throws IOException {
    if (EventWord.kind(word) == EventWord.ALLOCATION) {
      size = objects.nextSize();
      objects.allocated(word, location);
    }
    if (sampler.keeping()) {
      writer.access(siteOf(word), EventWord.address(location), size, objects.at(location));
    }
  }

  private void advance(long accesses, long cost) {
    sampler.advance(phase, accesses, cost);
    if (sampler.keeping()) {
      lastWritten[thread] = sampler.position();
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
    while (at + BLOCK <= end && secondDifferences(events, at, round) == 0) {
      at += BLOCK;
    }
    while (at < end && events[at] + events[at - 2 * round] == 2 * events[at - round]) {
      at++;
    }
    next += round * writer.repeat((at - next) / round, this);
  }

  /** The bits of a block's second differences together. With no branch, the JIT uses vectors. */
  private static long secondDifferences(long[] events, int from, int round) {
    long bits = 0;
    for (int at = from; at < from + BLOCK; at++) {
      bits |= events[at] + events[at - 2 * round] - (events[at - round] << 1);
    }
    return bits;
  }

  @Override
  public TouchedObject objectOf(int access) {
    return objects.at(current[next + 2 * access + 1]);
  }

  private void control(long word, long value) throws IOException {
    if (word == EventWord.SIZE) {
      size = value;
    } else if (word == EventWord.PHASE) {
      ownPhase[thread] = (int) value;
      phase = value == 0 ? mainPhase : (int) value;
    } else if (word == EventWord.THREAD) {
      switchTo((int) value, (int) (value >>> 32));
    } else if (word == EventWord.RESUMED) {
      sampler.resumed(lastWritten[thread]);
    } else if (word == EventWord.COLLECTION && sites.count() > 0) {
      // Collections before the first access are the launcher's business, or ours.
      writer.collection();
    }
  }

  private int siteOf(long word) throws IOException {
    int site = sites.get(word, phase);
    return site >= 0 ? site : define(word);
  }

  private int define(long word) throws IOException {
    long kept = sites.count() < CallerLines.MOST_SITES ? word : EventWord.withoutCallers(word);
    int site = kept == word ? -1 : siteOf(kept);
    sites.makeRoom();
    if (site < 0) {
      site = writer.addSite(SiteNamer.describe(word, phaseNames.apply(phase)));
    }
    sites.put(word, phase, site);
    return site;
  }

  private void switchTo(int index, int phaseOfMain) throws IOException {
    if (index == threads) {
      if (index == ownPhase.length) {
        lastWritten = Arrays.copyOf(lastWritten, index * 2);
        ownPhase = Arrays.copyOf(ownPhase, index * 2);
      }
      if (newThreadName == null) {
        newThreadName = Journal.nextThreadName();
      }
      writer.addThread(newThreadName);
      newThreadName = null;
      threads++;
    }
    objects.switchTo(index);
    writer.switchTo(index);
    thread = index;
    mainPhase = phaseOfMain;
    phase = ownPhase[index] == 0 ? phaseOfMain : ownPhase[index];
  }
}
