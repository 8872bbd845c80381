package dev.pagelens.internal.survey.curves;

import dev.pagelens.internal.locality.ReuseDistances;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.replay.BeladyAnomaly;
import dev.pagelens.internal.replay.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Exact faults by policy and size.
 *
 * @param sizes at which every fixed-memory policy has a point
 * @param anomalies the rises from one size to the next that are more than noise
 * @param cliff the size at which LRU's faults, flat until then, fall by half or more; 0 if there is
 *     none
 */
public record FaultCurves(
    List<Integer> sizes, List<Curve> curves, List<BeladyAnomaly> anomalies, int cliff) {
  private static final int MOST_LRU_POINTS = 300;

  /** For a variable-memory policy, {@code frames} is what it held on average. */
  public record Point(double frames, long faults) {}

  /**
   * One policy's points, by rising size.
   *
   * @param dense whether the points are close enough to show the whole curve
   */
  public record Curve(String policy, boolean variableMemory, boolean dense, List<Point> points) {
    /**
     * The point at one of the {@link FaultCurves#sizes}, or a variable-memory policy's only one.
     */
    public Point at(int frames) {
      return points.stream()
          .filter(point -> variableMemory || point.frames() == frames)
          .findFirst()
          .orElseThrow();
    }
  }

  /** The policies that need replaying: LRU's curve follows from the reuse distances. */
  public static List<PolicyFactory> toReplay(List<PolicyFactory> policies) {
    return policies.stream().filter(policy -> !isLru(policy)).toList();
  }

  /** Whether this is plain LRU. */
  public static boolean isLru(PolicyFactory policy) {
    return policy.name().equals("lru");
  }

  /** Puts together the outcomes of {@link #toReplay} at these sizes, and LRU's curve. */
  public static FaultCurves of(
      List<PolicyFactory> policies,
      List<Integer> sizes,
      List<Outcome> outcomes,
      ReuseDistances reuse) {
    boolean everySize = sizes.get(sizes.size() - 1) - sizes.get(0) + 1 == sizes.size();
    List<Curve> curves = new ArrayList<>();
    int next = 0;
    for (PolicyFactory policy : policies) {
      if (isLru(policy)) {
        curves.add(new Curve(policy.name(), false, true, lruPoints(sizes, reuse)));
      } else {
        boolean variable = policy.variableMemory();
        List<Outcome> own = outcomes.subList(next, next + (variable ? 1 : sizes.size()));
        next += own.size();
        List<Point> points =
            own.stream().map(one -> new Point(one.meanFrames(), one.faults())).toList();
        curves.add(new Curve(policy.name(), variable, everySize && !variable, points));
      }
    }
    return new FaultCurves(sizes, curves, BeladyAnomaly.marked(outcomes), cliff(reuse));
  }

  /** Of the cliffs, the one at which most faults vanish. */
  private static int cliff(ReuseDistances reuse) {
    int cliff = 0;
    long deepest = 0;
    for (ReuseDistances.Point point : reuse.lruCurve()) {
      int frames = point.frames();
      long edge = reuse.lruFaults(Math.max(1, (int) (0.9 * frames)));
      boolean flatBefore = frames > 2 && edge >= 0.9 * reuse.lruFaults(frames / 2);
      // Later sizes lie on the same drop, but are not its start.
      boolean sameDrop = 0.9 * frames < cliff;
      if (flatBefore
          && 2 * point.faults() <= edge
          && edge - point.faults() > deepest
          && !sameDrop) {
        cliff = frames;
        deepest = edge - point.faults();
      }
    }
    return cliff;
  }

  private static List<Point> lruPoints(List<Integer> sizes, ReuseDistances reuse) {
    Map<Integer, Point> points = new TreeMap<>();
    List<Integer> all = new ArrayList<>(sizes);
    reuse.lruCurve(MOST_LRU_POINTS).forEach(point -> all.add(point.frames()));
    all.forEach(frames -> points.put(frames, new Point(frames, reuse.lruFaults(frames))));
    return List.copyOf(points.values());
  }
}
