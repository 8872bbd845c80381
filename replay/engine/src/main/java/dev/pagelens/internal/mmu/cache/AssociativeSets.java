package dev.pagelens.internal.mmu.cache;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.LruOrder;
import dev.pagelens.internal.policy.Policies;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Set-associative storage of pages or lines, known by dense ids. Each slot notes when it was filled
 * or, under LRU, last used, and the victim is found by looking through its set. A set that is too
 * wide for that keeps an {@link LruOrder}.
 *
 * <p>Hardware compares all of a set's tags at once; here an index from id to slot does that.
 */
final class AssociativeSets {
  static final int ABSENT = -1;

  private static final int MOST_WAYS_SEARCHED = 32;

  private final int ways;
  private final int wayBits;
  private final int wayMask;
  private final boolean lru;

  /** Null unless victims are chosen at random; then each set gets its policy at its first use. */
  private final @Nullable PolicyFactory random;

  private final Policy[] policies;

  // By slot.
  private final int[] idIn;
  private final long[] usedAt;

  /**
   * Each set's empty ways, as a stack in that set's slots; a way is stored less its place there.
   */
  private final int[] emptyWays;

  // By set.
  private final int[] filled;
  private final LruOrder @Nullable [] orders;

  private long time;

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
    orders = ways > MOST_WAYS_SEARCHED ? new LruOrder[geometry.sets()] : null;
    idIn = new int[geometry.sets() << wayBits];
    Arrays.fill(idIn, Frames.EMPTY);
    usedAt = new long[orders == null ? idIn.length : 0];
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
    if (lru) {
      makeNewest(slot);
    }
  }

  private void makeNewest(int slot) {
    if (orders == null) {
      usedAt[slot] = ++time;
    } else {
      orders[slot >>> wayBits].use(slot & wayMask);
    }
  }

  private int oldestSlot(int set) {
    int first = set << wayBits;
    if (orders != null) {
      return first | orders[set].oldest();
    }
    // The way rides below the time, and the minimum is taken with no branch to mispredict.
    long oldest = usedAt[first] << wayBits;
    for (int way = 1; way < ways; way++) {
      long lead = (usedAt[first + way] << wayBits | way) - oldest;
      oldest += lead & (lead >> 63);
    }
    return first | (int) (oldest & wayMask);
  }

  /** Places an absent id in the set that the low bits of its number choose; returns its slot. */
  int place(int id, long number) {
    int set = (int) number & (filled.length - 1);
    int slot;
    if (filled[set] == ways) {
      slot = random == null ? oldestSlot(set) : randomSlot(random, set, id);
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
    makeNewest(slot);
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
    if (orders != null) {
      orders[set].remove(slot & wayMask);
    }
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
    if (orders != null) {
      if (orders[set] == null) {
        orders[set] = new LruOrder(ways);
      }
      orders[set].add(slot & wayMask);
    }
    filled[set]++;
    return slot;
  }

  private void admit(int id) {
    int known = slotOf.length;
    slotOf = Arrays.copyOf(slotOf, Math.max(id + 256, known + known / 2));
    Arrays.fill(slotOf, known, slotOf.length, ABSENT);
  }
}
