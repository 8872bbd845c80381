package dev.pagelens.internal.mmu.cache;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import java.util.Arrays;

/**
 * Set-associative storage of pages or lines, known by dense ids. Each set is a small memory whose
 * frames are its ways, under the same policy classes as main memory.
 *
 * <p>Hardware compares all of a set's tags at once; here an index from id to slot does that.
 */
final class AssociativeSets {
  static final int ABSENT = -1;

  private final int ways;
  private final int wayBits;
  private final int wayMask;
  private final PolicyFactory factory;

  // By set, made at its first use.
  private final Frames[] frames;
  private final Policy[] policies;

  /** Each set's empty ways, as a stack in that set's slots. */
  private final int[] emptyWays;

  private final int[] filled;

  /** By set, the slot that was used last. No policy here minds if repeats of it are left out. */
  private final int[] latest;

  private int[] slotOf = new int[0];
  private int evicted;

  AssociativeSets(CacheGeometry geometry) {
    ways = geometry.ways();
    wayBits = Integer.SIZE - Integer.numberOfLeadingZeros(ways - 1);
    wayMask = (1 << wayBits) - 1;
    factory = Policies.parse(geometry.policy());
    frames = new Frames[geometry.sets()];
    policies = new Policy[geometry.sets()];
    filled = new int[geometry.sets()];
    emptyWays = new int[slots()];
    latest = new int[geometry.sets()];
  }

  /** Every slot is below this. */
  int slots() {
    return frames.length << wayBits;
  }

  /** The slot that holds an id, or {@link #ABSENT}. */
  int find(int id) {
    return id < slotOf.length ? slotOf[id] : ABSENT;
  }

  /** The id in a slot, or {@link Frames#EMPTY}. */
  int idIn(int slot) {
    int way = slot & wayMask;
    return filled[slot >>> wayBits] == 0 || way >= ways
        ? Frames.EMPTY
        : frames[slot >>> wayBits].page(way);
  }

  /** Tells the set's policy of a hit. */
  void touch(int slot) {
    int set = slot >>> wayBits;
    if (latest[set] != slot) {
      latest[set] = slot;
      policies[set].hit(slot & wayMask);
    }
  }

  /** Places an absent id in the set that the low bits of its number choose; returns its slot. */
  int place(int id, long number) {
    int set = (int) number & (frames.length - 1);
    int way;
    if (filled[set] == ways) {
      way = policies[set].victim(id);
      evicted = frames[set].page(way);
      slotOf[evicted] = ABSENT;
      frames[set].put(way, id, false);
      policies[set].replaced(way, evicted);
    } else {
      way = takeEmptyWay(set);
      evicted = Frames.EMPTY;
      frames[set].put(way, id, false);
      policies[set].loaded(way);
    }
    if (id >= slotOf.length) {
      admit(id);
    }
    int slot = set << wayBits | way;
    slotOf[id] = slot;
    latest[set] = slot;
    return slot;
  }

  /** The id that the last {@link #place} pushed out, or {@link Frames#EMPTY}. */
  int evicted() {
    return evicted;
  }

  /** Empties an occupied slot. */
  void remove(int slot) {
    int set = slot >>> wayBits;
    int way = slot & wayMask;
    int id = frames[set].page(way);
    slotOf[id] = ABSENT;
    frames[set].release(way);
    policies[set].removed(way, id);
    emptyWays[(set << wayBits) + --filled[set]] = way;
  }

  /** The first occupied slot from this one on, or {@link #ABSENT}. */
  int nextOccupied(int from) {
    int slot = from;
    while (slot < slots() && idIn(slot) == Frames.EMPTY) {
      slot = filled[slot >>> wayBits] == 0 ? (slot | wayMask) + 1 : slot + 1;
    }
    return slot < slots() ? slot : ABSENT;
  }

  private int takeEmptyWay(int set) {
    if (frames[set] == null) {
      frames[set] = new Frames(ways);
      policies[set] = factory.create(frames[set]);
      for (int way = 0; way < ways; way++) {
        emptyWays[(set << wayBits) + way] = way;
      }
    }
    return emptyWays[(set << wayBits) + filled[set]++];
  }

  private void admit(int id) {
    int known = slotOf.length;
    slotOf = Arrays.copyOf(slotOf, Math.max(id + 256, known + known / 2));
    Arrays.fill(slotOf, known, slotOf.length, ABSENT);
  }
}
