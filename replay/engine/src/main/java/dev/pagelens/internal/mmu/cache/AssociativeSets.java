package dev.pagelens.internal.mmu.cache;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Set-associative storage of pages or lines, known by dense ids. Each set keeps its slots in a
 * ring, in the order of their use under LRU and of their filling otherwise.
 *
 * <p>Hardware compares all of a set's tags at once; here an index from id to slot does that.
 */
final class AssociativeSets {
  static final int ABSENT = -1;

  private final int ways;
  private final int wayBits;
  private final int wayMask;
  private final boolean lru;

  /** Null unless victims are chosen at random; then each set gets its policy at its first use. */
  private final @Nullable PolicyFactory random;

  private final Policy[] policies;

  // By slot.
  private final int[] idIn;
  private final int[] newer;
  private final int[] older;

  /**
   * Each set's empty ways, as a stack in that set's slots; a way is stored less its place there.
   */
  private final int[] emptyWays;

  // By set. The ring goes on from the newest slot to the oldest.
  private final int[] filled;
  private final int[] newest;

  private int[] slotOf = new int[0];
  private int evicted;

  AssociativeSets(CacheGeometry geometry) {
    ways = geometry.ways();
    wayBits = Integer.SIZE - Integer.numberOfLeadingZeros(ways - 1);
    wayMask = (1 << wayBits) - 1;
    PolicyFactory policy = Policies.parse(geometry.policy());
    lru = policy.name().equals("lru");
    random = policy.usesChance() ? policy : null;
    policies = new Policy[random == null ? 0 : geometry.sets()];
    filled = new int[geometry.sets()];
    newest = new int[geometry.sets()];
    idIn = new int[geometry.sets() << wayBits];
    Arrays.fill(idIn, Frames.EMPTY);
    newer = new int[idIn.length];
    older = new int[idIn.length];
    emptyWays = new int[idIn.length];
  }

  /** Every slot is below this. */
  int slots() {
    return idIn.length;
  }

  /** The slot that holds an id, or {@link #ABSENT}. */
  int find(int id) {
    return id < slotOf.length ? slotOf[id] : ABSENT;
  }

  /** The id in a slot, or {@link Frames#EMPTY}. */
  int idIn(int slot) {
    return idIn[slot];
  }

  /** Notes a hit. */
  void touch(int slot) {
    int set = slot >>> wayBits;
    int last = newest[set];
    if (last != slot && lru) {
      unlink(slot);
      linkAfter(last, slot);
      newest[set] = slot;
    }
  }

  /** Places an absent id in the set that the low bits of its number choose; returns its slot. */
  int place(int id, long number) {
    int set = (int) number & (filled.length - 1);
    int slot;
    if (filled[set] == ways) {
      slot = random == null ? newer[newest[set]] : randomSlot(random, set, id);
      evicted = idIn[slot];
      slotOf[evicted] = ABSENT;
    } else {
      slot = takeEmptySlot(set);
      evicted = Frames.EMPTY;
    }
    if (id >= slotOf.length) {
      admit(id);
    }
    idIn[slot] = id;
    slotOf[id] = slot;
    newest[set] = slot;
    return slot;
  }

  /** The id that the last {@link #place} pushed out, or {@link Frames#EMPTY}. */
  int evicted() {
    return evicted;
  }

  /** Empties an occupied slot. */
  void remove(int slot) {
    int set = slot >>> wayBits;
    slotOf[idIn[slot]] = ABSENT;
    idIn[slot] = Frames.EMPTY;
    if (newest[set] == slot) {
      newest[set] = older[slot];
    }
    unlink(slot);
    int top = (set << wayBits) + --filled[set];
    emptyWays[top] = slot - top;
  }

  /** The first occupied slot from this one on, or {@link #ABSENT}. */
  int nextOccupied(int from) {
    int slot = from;
    while (slot < slots() && idIn[slot] == Frames.EMPTY) {
      slot = filled[slot >>> wayBits] == 0 ? (slot | wayMask) + 1 : slot + 1;
    }
    return slot < slots() ? slot : ABSENT;
  }

  private int randomSlot(PolicyFactory factory, int set, int id) {
    if (policies[set] == null) {
      policies[set] = factory.create(new Frames(ways));
    }
    return set << wayBits | policies[set].victim(id);
  }

  private int takeEmptySlot(int set) {
    int top = (set << wayBits) + filled[set];
    int slot = top + emptyWays[top];
    if (filled[set]++ == 0) {
      newer[slot] = slot;
      older[slot] = slot;
    } else {
      linkAfter(newest[set], slot);
    }
    return slot;
  }

  private void unlink(int slot) {
    int before = older[slot];
    int after = newer[slot];
    newer[before] = after;
    older[after] = before;
  }

  private void linkAfter(int before, int slot) {
    int after = newer[before];
    newer[before] = slot;
    older[slot] = before;
    newer[slot] = after;
    older[after] = slot;
  }

  private void admit(int id) {
    int known = slotOf.length;
    slotOf = Arrays.copyOf(slotOf, Math.max(id + 256, known + known / 2));
    Arrays.fill(slotOf, known, slotOf.length, ABSENT);
  }
}
