package dev.pagelens.internal.locality;

import dev.pagelens.internal.reference.LongIds;
import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.trace.Catalog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Counts reuse distances: exactly for the whole string, and to three digits for each phase. A phase
 * takes room only for the distances that it has, so that many phases do not multiply the memory.
 */
final class ReuseMeter implements BatchConsumer {
  /** Distances below this are the bulk, and are counted in a plain array. */
  private static final int NEAR = 64;

  /** A phase's near counts are this many, by distance + 1, so that first uses come first. */
  private static final int ROW = NEAR + 1;

  private final Catalog catalog;
  private final LruStack stack;
  private final Map<String, Integer> phases = new LinkedHashMap<>();
  private int[] phaseOfSite = new int[0];
  private long[] near = new long[ROW];

  /** Of the whole string, by distance. */
  private final long[] far;

  /** Numbers the pairs of a phase and a rounded distance, for {@link #farOfPhases}. */
  private final LongIds pairs = new LongIds();

  private long[] farOfPhases = new long[NEAR];

  ReuseMeter(int pages, Catalog catalog) {
    this.catalog = catalog;
    stack = new LruStack(pages);
    far = new long[Math.max(NEAR, pages)];
  }

  @Override
  public void accept(ReferenceBatch batch) {
    learnSites();
    for (int from = 0; from < batch.count; from += LocalityAnalysis.STRETCH) {
      count(batch, from, Math.min(batch.count, from + LocalityAnalysis.STRETCH));
    }
  }

  private void learnSites() {
    int known = phaseOfSite.length;
    int sites = catalog.siteCount();
    if (sites > known) {
      phaseOfSite = Arrays.copyOf(phaseOfSite, sites);
      for (int site = known; site < sites; site++) {
        String phase = catalog.site(site).phase();
        phases.putIfAbsent(phase, phases.size());
        phaseOfSite[site] = Objects.requireNonNull(phases.get(phase));
      }
      if (near.length < phases.size() * ROW) {
        near = Arrays.copyOf(near, 2 * phases.size() * ROW);
      }
    }
  }

  private void count(ReferenceBatch batch, int from, int to) {

    int weight = batch.weight;
    for (int i = from; i < to; i++) {
      int distance = stack.touch(batch.page(i));
      int phase = phaseOfSite[batch.site[i]];
      if (distance < NEAR) {
        near[phase * ROW + distance + 1] += weight;
      } else {
        countFar(phase, distance, weight);
      }
    }
  }

  private void countFar(int phase, int distance, int weight) {
    far[distance] += weight;
    // Keeps eleven bits, and rounds up.
    int rounded = distance | Math.max(0, (Integer.highestOneBit(distance) >>> 10) - 1);
    int pair = pairs.idOf((long) phase << Integer.SIZE | rounded);
    if (pair == farOfPhases.length) {
      farOfPhases = Arrays.copyOf(farOfPhases, 2 * pair);
    }
    farOfPhases[pair] += weight;
  }

  ReuseDistances whole() {
    long firstUses = 0;
    Arrays.fill(far, 0, NEAR, 0);
    for (int phase = 0; phase < phases.size(); phase++) {
      firstUses += near[phase * ROW];
      for (int distance = 0; distance < NEAR; distance++) {
        far[distance] += near[phase * ROW + distance + 1];
      }
    }
    int[] distances = IntStream.range(0, far.length).filter(d -> far[d] > 0).toArray();
    return new ReuseDistances(
        firstUses, distances, Arrays.stream(distances).mapToLong(d -> far[d]).toArray());
  }

  Map<String, ReuseDistances> byPhase() {
    long[] keys = IntStream.range(0, pairs.size()).mapToLong(pairs::key).sorted().toArray();
    Map<String, ReuseDistances> byPhase = new HashMap<>();
    int next = 0;
    for (String name : phases.keySet()) {
      int phase = byPhase.size();
      IntStream.Builder distances = IntStream.builder();
      LongStream.Builder references = LongStream.builder();
      for (int distance = 0; distance < NEAR; distance++) {
        if (near[phase * ROW + distance + 1] > 0) {
          distances.add(distance);
          references.add(near[phase * ROW + distance + 1]);
        }
      }
      for (; next < keys.length && keys[next] >>> Integer.SIZE == phase; next++) {
        if (farOfPhases[pairs.find(keys[next])] > 0) {
          distances.add((int) keys[next]);
          references.add(farOfPhases[pairs.find(keys[next])]);
        }
      }
      byPhase.put(
          name,
          new ReuseDistances(
              near[phase * ROW], distances.build().toArray(), references.build().toArray()));
    }
    return byPhase;
  }
}
