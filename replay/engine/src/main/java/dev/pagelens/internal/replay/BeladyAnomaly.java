package dev.pagelens.internal.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Belady's anomaly: one policy faults more in a larger memory than in a smaller one. */
public record BeladyAnomaly(Outcome smaller, Outcome larger) {
  /** Each rise from one size to the next larger one that was tried, by policy and then by size. */
  public static List<BeladyAnomaly> in(List<Outcome> outcomes) {
    Map<String, Map<Integer, Outcome>> byPolicy = new LinkedHashMap<>();
    for (Outcome one : outcomes) {
      Map<Integer, Outcome> bySize = byPolicy.get(one.policy());
      if (bySize == null) {
        bySize = new TreeMap<>();
        byPolicy.put(one.policy(), bySize);
      }
      bySize.put(one.frames(), one);
    }
    List<BeladyAnomaly> anomalies = new ArrayList<>();
    for (Map<Integer, Outcome> bySize : byPolicy.values()) {
      Outcome smaller = null;
      for (Outcome one : bySize.values()) {
        if (smaller != null && one.faults() > smaller.faults()) {
          anomalies.add(new BeladyAnomaly(smaller, one));
        }
        smaller = one;
      }
    }
    return anomalies;
  }
}
