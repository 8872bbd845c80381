package dev.pagelens.internal.replay;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one policy's faults vary with its seed, at one memory size.
 *
 * @param policy its name without the seed
 * @param runs one for each seed, by rising faults
 */
public record SeedSpread(String policy, int frames, List<Outcome> runs) {
  private static final int MOST_SEEDS = 10_000;
  private static final String SEED = ":seed=";

  /** So many runs had from {@code fewest} to {@code most} faults. */
  public record Bar(long fewest, long most, int runs) {}

  /** A policy for each seed of a range such as {@code random:seed=1-1000}; otherwise the one. */
  public static List<String> expand(String policy) {
    if (policy.indexOf('-') < 0 || policy.indexOf('=') < 0) {
      return List.of(policy);
    }
    Matcher range =
        Pattern.compile("(?i):\\s*seed\\s*=\\s*(\\d+)\\s*-\\s*(\\d+)\\s*(?=:|$)").matcher(policy);
    if (!range.find()) {
      return List.of(policy);
    }
    long first = Amounts.parseCount(policy, range.group(1), 0, Long.MAX_VALUE);
    long last = Amounts.parseCount(policy, range.group(2), 0, Long.MAX_VALUE);
    if (last < first || last - first >= MOST_SEEDS) {
      throw new BadInputException(
          policy
              + ": give up to "
              + Amounts.count(MOST_SEEDS, "seed")
              + ", the lowest first, as in seed=1-1000");
    }
    List<String> policies = new ArrayList<>();
    for (int i = 0; i <= last - first; i++) {
      policies.add(
          policy.substring(0, range.start()) + SEED + (first + i) + policy.substring(range.end()));
    }
    return policies;
  }

  /** A spread for each policy and size that was run with more than one seed. */
  public static List<SeedSpread> in(List<Outcome> outcomes) {
    Map<List<Object>, SeedSpread> spreads = new LinkedHashMap<>();
    for (Outcome one : outcomes) {
      if (one.policy().contains(SEED)) {
        String policy = one.policy().replaceFirst(SEED + "\\d+", "");
        spreads
            .computeIfAbsent(
                List.of(policy, one.frames()),
                unused -> new SeedSpread(policy, one.frames(), new ArrayList<>()))
            .runs
            .add(one);
      }
    }
    List<SeedSpread> several = new ArrayList<>();
    for (SeedSpread spread : spreads.values()) {
      if (spread.runs.size() > 1) {
        spread.runs.sort(Comparator.comparingLong(Outcome::faults));
        several.add(spread);
      }
    }
    return several;
  }

  public long fewest() {
    return runs.get(0).faults();
  }

  public long most() {
    return runs.get(runs.size() - 1).faults();
  }

  /** The faults of the middle run, or the mean of the middle two. */
  public double median() {
    return (runs.get((runs.size() - 1) / 2).faults() + runs.get(runs.size() / 2).faults()) / 2.0;
  }

  public double mean() {
    return runs.stream().mapToLong(Outcome::faults).average().orElseThrow();
  }

  /** The standard deviation of the faults. */
  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        runs.stream().mapToDouble(one -> Math.pow(one.faults() - mean, 2)).sum() / runs.size());
  }

  /** The runs in at most so many classes of equal width. */
  public List<Bar> histogram(int mostBars) {
    long width = (most() - fewest()) / mostBars + 1;
    int[] counts = new int[(int) ((most() - fewest()) / width) + 1];
    runs.forEach(one -> counts[(int) ((one.faults() - fewest()) / width)]++);
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      bars.add(new Bar(fewest() + i * width, fewest() + (i + 1) * width - 1, counts[i]));
    }
    return bars;
  }
}
