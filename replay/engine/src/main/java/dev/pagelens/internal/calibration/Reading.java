package dev.pagelens.internal.calibration;

import java.util.List;

/** Works the hardware's figures out from the times of one round, or from the fastest of all. */
final class Reading {
  /** So many pages outgrow the first level of a TLB, but not the last. */
  private static final int BETWEEN_TLB_LEVELS = 256;

  /** Where this share of a walk shows in each load, the TLB is full. */
  private static final double FULL_SHARE = 0.25;

  private final Measurements times;
  private final int lineBytes;
  private final int pageSize;
  private final List<Staircase.Step> steps;
  private final Curve latency;

  /** What it adds to a load that its line has a page of its own, by pages. */
  private final Curve pageCost;

  /** The steps say where to look, so that each round is read at the same sizes. */
  Reading(Measurements times, int lineBytes, int pageSize, List<Staircase.Step> steps) {
    this.times = times;
    this.lineBytes = lineBytes;
    this.pageSize = pageSize;
    this.steps = steps;
    latency = times.latency().rising();
    pageCost =
        times
            .pageLatency()
            .rising()
            .map(point -> Math.max(0, point.nanos() - latency.at(point.size() * lineBytes)));
  }

  /** Of a cache, by its level from 0. */
  long bytes(int level) {
    return Staircase.edge(latency, stepNanos(level), stepNanos(level + 1));
  }

  /** Of a cache or of memory, without the walks that are in the staircase. */
  double nanos(int level) {
    double reach = (double) tlbEntries() * pageSize;
    double walks = walkNanos() * Math.max(0, 1 - reach / steps.get(level).middle());
    return Math.max(stepNanos(level) - walks, level == 0 ? 0 : nanos(level - 1));
  }

  private double stepNanos(int level) {
    return latency.at(steps.get(level).middle());
  }

  /** The middle of the last five sizes, since a cache's edge can bend any one of them. */
  double walkNanos() {
    List<Curve.Point> points = pageCost.points();
    double[] last =
        points.stream().skip(points.size() - 5L).mapToDouble(Curve.Point::nanos).sorted().toArray();
    return Math.max(0, last[2] - pageCost.at(BETWEEN_TLB_LEVELS));
  }

  /** Whether there is a step to see. With huge pages there is none. */
  boolean seesWalks() {
    return walkNanos() > stepNanos(0);
  }

  int tlbEntries() {
    double full = pageCost.at(BETWEEN_TLB_LEVELS) + FULL_SHARE * walkNanos();
    return (int) (seesWalks() ? pageCost.rising().lastSizeWithin(full) : pageCost.last().size());
  }

  /** By Little's law: the time of one walk, divided by the time between two. */
  double walkers() {
    return Math.max(1, walkNanos() / times.pageGatherNanos());
  }

  /** The same for misses. */
  double overlap() {
    return Math.max(1, nanos(steps.size() - 1) / times.gatherNanos());
  }

  double conflictNanos() {
    return times.conflictNanos();
  }

  double gigabytesPerSecond() {
    return lineBytes / times.streamNanos();
  }
}
