package dev.pagelens.internal.summary;

import dev.pagelens.internal.trace.Op;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one pass over an input met.
 *
 * @param accesses of every kind, allocations included
 * @param phases accesses by phase, in order of first mention; empty if the input names none
 * @param threads those that made an access
 * @param features what the input has beyond a string of reads
 * @param notes the recorder's own sentences on what it left out
 */
public record TraceContents(
    long accesses,
    Map<Op, Long> operations,
    List<Part> phases,
    List<Part> threads,
    long collections,
    long ticks,
    Set<TraceFeature> features,
    Map<String, String> facts,
    List<String> notes,
    boolean complete) {

  /** A phase or thread, and its accesses. */
  public record Part(String name, long accesses) {}

  /** The accesses that do this. */
  public long count(Op op) {
    return operations.getOrDefault(op, 0L);
  }
}
