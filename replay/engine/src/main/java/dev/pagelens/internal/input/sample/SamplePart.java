package dev.pagelens.internal.input.sample;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Consecutive accesses of a sample that will all get one weight. */
final class SamplePart {
  /** Counts from 0, and rises at each gap. */
  final int window;

  /** The charges of its accesses by phase; see {@link RunTotals#charge}. */
  final Map<String, Long> byPhase = new LinkedHashMap<>();

  /** If it is a single bulk access, the first of its site: that site; otherwise -1. */
  int bulkSite = -1;

  /** Whether it is the only access of that site, such as the allocation of a large array. */
  boolean oneOff;

  long accesses;
  long charge;
  int weight = 1;

  SamplePart(int window) {
    this.window = window;
  }

  /** The phase with the most of its charge. */
  String mainPhase() {
    return Collections.max(byPhase.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
