package dev.pagelens.internal.mmu;

import dev.pagelens.internal.mmu.cache.CacheGeometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A TLB or cache as lists, each with its next victim first. */
final class NaiveSets<K> {
  private final CacheGeometry geometry;
  private final Map<Long, List<K>> sets = new HashMap<>();

  NaiveSets(CacheGeometry geometry) {
    this.geometry = geometry;
  }

  boolean holdsAnywhere(K key) {
    return sets.values().stream().anyMatch(set -> set.contains(key));
  }

  boolean hit(K key, long number) {
    if (geometry.policy().equals("lru") && set(number).remove(key)) {
      set(number).add(key);
    }
    return set(number).contains(key);
  }

  /** Returns the victim, or null. */
  K add(K key, long number) {
    set(number).add(key);
    return set(number).size() > geometry.ways() ? set(number).remove(0) : null;
  }

  void removeIf(Predicate<K> test) {
    sets.values().forEach(set -> set.removeIf(test));
  }

  private List<K> set(long number) {
    return sets.computeIfAbsent(number % geometry.sets(), unused -> new ArrayList<>());
  }
}
