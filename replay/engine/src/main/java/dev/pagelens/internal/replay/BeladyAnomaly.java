package dev.pagelens.internal.replay;

import dev.pagelens.internal.policy.Policies;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Belady's anomaly: one policy faults more in a larger memory than in a smaller one. */
public record BeladyAnomaly(Outcome smaller, Outcome larger) {
  /** A string of up to this many references is an exercise, in which every fault counts. */
  private static final int SHORT_STRING = 200;

  /**
   * Each rise from one size to the next larger one that was tried, by policy and then by size. A
   * policy that draws random numbers has none, since its rises are luck.
   */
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
        if (smaller != null && one.faults() > smaller.faults() && !usesChance(one.policy())) {
          anomalies.add(new BeladyAnomaly(smaller, one));
        }
        smaller = one;
      }
    }
    return anomalies;
  }

  /** Those that are worth a sentence. */
  public static List<BeladyAnomaly> marked(List<Outcome> outcomes) {
    List<BeladyAnomaly> marked = new ArrayList<>();
    for (BeladyAnomaly one : in(outcomes)) {
      if (one.standsOut()) {
        marked.add(one);
      }
    }
    return marked;
  }

  /**
   * On a long, irregular string a count of n faults varies by about the root of n from size to
   * size. A rise must be three times that, and 2 %, to say something of the policy.
   */
  private boolean standsOut() {
    long rise = larger.faults() - smaller.faults();
    return smaller.references() <= SHORT_STRING
        || (rise >= 3 * Math.sqrt((double) smaller.faults()) && 50 * rise >= smaller.faults());
  }

  private static boolean usesChance(String policy) {
    return Policies.names().contains(policy.split(":", 2)[0])
        && Policies.parse(policy).usesChance();
  }
}
