package dev.pagelens.internal.input.sample;

import dev.pagelens.internal.input.AccessStream;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.RunTotals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads a trace once and cuts it into parts: at gaps, where the phase changes, and often enough
 * that a window's start can be told from its rest.
 */
final class SampleCutter {
  /** A part is at most this share of what came before it in its window, or else this long. */
  private static final int PARTS_PER_DOUBLING = 8;

  private static final int SHORT = 32;

  /** An access of this many bytes weighs too much to be multiplied on the evidence of one. */
  private static final long BULK = 16 << 10;

  /** Phases that take turns more often than this in a window share their parts from then on. */
  private static final int MOST_TURNS = 64;

  final List<SamplePart> parts = new ArrayList<>();
  boolean sawGap;

  private final Map<String, Integer> phaseIds = new HashMap<>();
  private final List<String> phases = new ArrayList<>();
  private int[] phaseOfSite = new int[0];
  private final Map<Integer, Integer> bulkBySite = new HashMap<>();

  /** By phase: the last window that had it, plus 1, and its charge in the open part. */
  private int[] lastWindow = new int[0];

  private long[] open = new long[0];
  private final List<Integer> openPhases = new ArrayList<>();
  private long openAccesses;
  private long openCharge;
  private final long mostCharge;
  private int window;
  private long windowCharge;
  private int turns;
  private int phase = -1;

  SampleCutter(Map<String, String> facts) {
    String most = facts.getOrDefault(RunTotals.MOST_CHARGE, "");
    mostCharge = most.matches("[1-9][0-9]{0,14}") ? Long.parseLong(most) : Integer.MAX_VALUE;
  }

  void read(AccessStream stream) {
    AccessBatch batch = new AccessBatch();
    while (stream.next(batch)) {
      learnSites(stream.catalog());
      for (int from = 0; from < batch.count; ) {
        from = takeRun(batch, from);
      }
      if (batch.mark == Mark.GAP) {
        closePart();
        sawGap = true;
        window++;
        windowCharge = 0;
        turns = 0;
        phase = -1;
      }
    }
    closePart();
    for (SamplePart part : parts) {
      part.oneOff = bulkBySite.getOrDefault(part.bulkSite, 0) == 1;
    }
  }

  private void learnSites(Catalog catalog) {
    int known = phaseOfSite.length;
    if (catalog.siteCount() > known) {
      phaseOfSite = Arrays.copyOf(phaseOfSite, catalog.siteCount());
      for (int site = known; site < phaseOfSite.length; site++) {
        String name = catalog.site(site).phase();
        if (phaseIds.putIfAbsent(name, phases.size()) == null) {
          phases.add(name);
        }
        phaseOfSite[site] = Objects.requireNonNull(phaseIds.get(name));
      }
      lastWindow = Arrays.copyOf(lastWindow, phases.size());
      open = Arrays.copyOf(open, phases.size());
    }
  }

  /** Takes accesses of one phase, as many as the open part has room for; returns the next. */
  private int takeRun(AccessBatch batch, int from) {
    int next = phaseOfSite[batch.site[from]];
    boolean firstBulk =
        batch.size[from] >= BULK && bulkBySite.merge(batch.site[from], 1, Integer::sum) == 1;
    if (firstBulk || (next != phase && (turns++ < MOST_TURNS || lastWindow[next] <= window))) {
      closePart();
    }
    phase = next;
    lastWindow[next] = window + 1;
    long room = firstBulk ? 1 : Math.max(SHORT, windowCharge / PARTS_PER_DOUBLING) - openCharge;
    long charge = 0;
    int to = from;
    do {
      charge += RunTotals.charge(batch.size[to++], mostCharge);
    } while (charge < room
        && to < batch.count
        && phaseOfSite[batch.site[to]] == next
        && batch.size[to] < BULK);
    if (open[next] == 0) {
      openPhases.add(next);
    }
    open[next] += charge;
    openCharge += charge;
    openAccesses += to - from;
    if (charge >= room) {
      closePart();
      parts.get(parts.size() - 1).bulkSite = firstBulk ? batch.site[from] : -1;
    }
    return to;
  }

  private void closePart() {
    if (openAccesses > 0) {
      SamplePart part = new SamplePart(window);
      for (int id : openPhases) {
        part.byPhase.put(phases.get(id), open[id]);
        open[id] = 0;
      }
      part.accesses = openAccesses;
      part.charge = openCharge;
      parts.add(part);
      windowCharge += openCharge;
      openAccesses = 0;
      openCharge = 0;
      openPhases.clear();
    }
  }
}
