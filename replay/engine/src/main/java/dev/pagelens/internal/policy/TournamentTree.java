package dev.pagelens.internal.policy;

/**
 * The largest of one key for each frame. Every inner node of a tree holds the larger of its two
 * children, so a key that rises climbs only as far as it wins, and most stop at once.
 */
final class TournamentTree {
  private final int leaves;

  /** The root is at 1, and the children of n are 2n and 2n + 1. */
  private final long[] tree;

  /** All keys start at 0. */
  TournamentTree(int frames) {
    leaves = frames;
    tree = new long[2 * frames];
  }

  long largest() {
    return tree[1];
  }

  long key(int frame) {
    return tree[leaves + frame];
  }

  void set(int frame, long key) {
    int node = leaves + frame;
    if (key >= tree[node]) {
      for (; node > 0 && tree[node] < key; node >>= 1) {
        tree[node] = key;
      }
      return;
    }
    long winner = key;
    for (; node > 1; node >>= 1) {
      tree[node] = winner;
      // The larger of two keys that are not negative, with no branch to mispredict.
      long lead = winner - tree[node ^ 1];
      winner -= lead & (lead >> 63);
    }
    tree[1] = winner;
  }
}
