package dev.pagelens.internal.instrument.model;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Maps live objects to their addresses, by identity, without keeping them alive. Any thread may
 * {@link #get}; a miss is certain only under the lock that guards the other methods.
 */
final class WeakAddressMap {
  private static final int FEWEST_BUCKETS = 1 << 10;

  private static final class Place extends WeakReference<Object> {
    final long address;
    final int hash;
    @Nullable Place following;

    Place(Object object, int hash, long address, @Nullable Place following) {
      super(object);
      this.hash = hash;
      this.address = address;
      this.following = following;
    }
  }

  private volatile @Nullable Place[] buckets = new Place[FEWEST_BUCKETS];
  private int count;

  /** Cleared by the next collection, after which there are dead objects to forget. */
  private WeakReference<Object> canary = new WeakReference<>(new Object());

  /** The object's address, or 0. */
  long get(Object object) {
    int hash = System.identityHashCode(object);
    @Nullable Place[] table = buckets;
    for (Place at = table[hash & (table.length - 1)]; at != null; at = at.following) {
      if (at.hash == hash && at.get() == object) {
        return at.address;
      }
    }
    return 0;
  }

  void put(Object object, long address) {
    if (count >= 2 * buckets.length || canary.get() == null) {
      sweep();
      canary = new WeakReference<>(new Object());
      if (count > buckets.length || count < buckets.length / 16) {
        resize(Math.max(FEWEST_BUCKETS, Integer.highestOneBit(count) * 2));
      }
    }
    int hash = System.identityHashCode(object);
    @Nullable Place[] table = buckets;
    int bucket = hash & (table.length - 1);
    table[bucket] = new Place(object, hash, address, table[bucket]);
    count++;
  }

  /** Forgets the objects that have been collected. It needs no memory. */
  private void sweep() {
    @Nullable Place[] table = buckets;
    for (int bucket = 0; bucket < table.length; bucket++) {
      Place before = null;
      for (Place at = table[bucket]; at != null; at = at.following) {
        if (!at.refersTo(null)) {
          before = at;
          continue;
        }
        if (before == null) {
          table[bucket] = at.following;
        } else {
          before.following = at.following;
        }
        count--;
      }
    }
  }

  /** Makes no call, so that a full stack cannot leave it half done. */
  private void resize(int length) {
    if (length == buckets.length) {
      return;
    }
    @Nullable Place[] table = new Place[length];
    for (Place first : buckets) {
      Place at = first;
      while (at != null) {
        Place following = at.following;
        at.following = table[at.hash & (length - 1)];
        table[at.hash & (length - 1)] = at;
        at = following;
      }
    }
    buckets = table;
  }
}
