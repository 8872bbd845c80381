package dev.pagelens.internal.locality;

import dev.pagelens.internal.reference.ReferenceBatch;
import dev.pagelens.internal.runner.BatchConsumer;
import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The counts of every site, or of every thread. As a consumer it counts references and pages; the
 * faults are entered by {@link FetchMeter}, which may run at the same time.
 */
final class SiteCounts implements BatchConsumer {
  private final Catalog catalog;
  private final boolean ofThreads;
  private final PageSets pages = new PageSets();
  private long[] references = new long[0];
  private long[] start = new long[0];
  private int[] collectionsBefore = new int[0];

  /** By owner, the page of its latest reference, plus 1. */
  private int[] lastPage = new int[0];

  private int collections;
  private int pagesOfFirst;

  private long[] faults = new long[0];
  private long[] coldFaults = new long[0];
  private long[] usedBytes = new long[0];

  private SiteCounts(Catalog catalog, boolean ofThreads) {
    this.catalog = catalog;
    this.ofThreads = ofThreads;
  }

  static SiteCounts ofSites(Catalog catalog) {
    return new SiteCounts(catalog, false);
  }

  static SiteCounts ofThreads(Catalog catalog) {
    return new SiteCounts(catalog, true);
  }

  private int owners() {
    return ofThreads ? catalog.threadCount() : catalog.siteCount();
  }

  @Override
  public void accept(ReferenceBatch batch) {
    int owners = owners();
    if (owners > references.length) {
      references = Arrays.copyOf(references, owners);
      start = Arrays.copyOf(start, owners);
      collectionsBefore = Arrays.copyOf(collectionsBefore, owners);
      lastPage = Arrays.copyOf(lastPage, owners);
      pages.admit(owners);
    }
    if (owners == 1) {
      countAllToFirst(batch);
    } else {
      for (int from = 0; from < batch.count; from += LocalityAnalysis.STRETCH) {
        count(batch, from, Math.min(batch.count, from + LocalityAnalysis.STRETCH));
      }
    }
    collections += batch.mark == Mark.COLLECTION ? 1 : 0;
  }

  /** While there is one owner, every page is its own, and only the new ones need adding. */
  private void countAllToFirst(ReferenceBatch batch) {
    if (references[0] == 0) {
      collectionsBefore[0] = collections;
    }
    references[0] += (long) batch.count * batch.weight;
    for (; pagesOfFirst < batch.pages; pagesOfFirst++) {
      pages.add(0, pagesOfFirst);
    }
  }

  private void count(ReferenceBatch batch, int from, int to) {
    int[] ownerOf = ofThreads ? batch.thread : batch.site;
    int weight = batch.weight;
    for (int i = from; i < to; i++) {
      int owner = ownerOf[i];
      if (references[owner] == 0) {
        start[owner] = batch.start + i;
        collectionsBefore[owner] = collections;
      }
      references[owner] += weight;
      if (lastPage[owner] != batch.page(i) + 1) {
        lastPage[owner] = batch.page(i) + 1;
        pages.add(owner, batch.page(i));
      }
    }
  }

  /** Makes room for the faults of every owner that the catalog has now. */
  void expectFaults() {
    int owners = owners();
    if (owners > faults.length) {
      faults = Arrays.copyOf(faults, owners);
      coldFaults = Arrays.copyOf(coldFaults, owners);
      usedBytes = Arrays.copyOf(usedBytes, owners);
    }
  }

  void addFault(int owner, boolean cold, int weight) {
    faults[owner] += weight;
    coldFaults[owner] += cold ? weight : 0;
  }

  void addUse(int owner, long bytes) {
    usedBytes[owner] += bytes;
  }

  void forgetUse() {
    Arrays.fill(usedBytes, 0);
  }

  int collections() {
    return collections;
  }

  /** Owners with the same key, added up, and the time of the first reference of any of them. */
  record Group<K>(K key, PartCounts counts, long start, int collectionsBefore) {}

  /** Groups in order of first reference. Owners without references or a key are left out. */
  <K> List<Group<K>> groups(Function<Integer, @Nullable K> keyOf) {
    int[] groupOf = new int[references.length];
    Arrays.fill(groupOf, -1);
    Map<K, List<Integer>> members = new LinkedHashMap<>();
    List<Integer> active =
        IntStream.range(0, references.length)
            .filter(owner -> references[owner] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(owner -> start[owner]))
            .toList();
    for (int owner : active) {
      K key = keyOf.apply(owner);
      if (key != null) {
        List<Integer> group = members.computeIfAbsent(key, unused -> new ArrayList<>());
        groupOf[owner] = group.isEmpty() ? members.size() - 1 : groupOf[group.get(0)];
        group.add(owner);
      }
    }
    int[] sizes = pages.sizes(groupOf, members.size());
    List<Group<K>> groups = new ArrayList<>();
    members.forEach(
        (key, owners) -> {
          PartCounts counts =
              new PartCounts(
                  sum(references, owners),
                  sizes[groups.size()],
                  sum(faults, owners),
                  sum(coldFaults, owners),
                  sum(usedBytes, owners));
          int first = owners.get(0);
          groups.add(new Group<>(key, counts, start[first], collectionsBefore[first]));
        });
    return groups;
  }

  private static long sum(long[] values, List<Integer> owners) {
    long sum = 0;
    for (int owner : owners) {
      sum += values[owner];
    }
    return sum;
  }
}
