package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.job.ScriptStep;
import dev.pagelens.internal.text.Amounts;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The bytes of one copy instruction, followed so as to show what a restart does to them. */
final class BlockCopy {
  private static final int LETTERS = 26;

  private final ScriptStep.Copy copy;

  /** By address, for each byte that was written: which byte of the original source it holds. */
  private final Map<Long, Integer> written = new HashMap<>();

  BlockCopy(ScriptStep.Copy copy) {
    this.copy = copy;
  }

  /** Copies the first so many bytes. */
  void move(int bytes) {
    for (int i = 0; i < bytes; i++) {
      written.put(copy.to() + i, written.getOrDefault(copy.from() + i, i));
    }
  }

  /** The bytes of the destination that differ from those of a copy that was never interrupted. */
  int wrongBytes() {
    BlockCopy right = uninterrupted();
    return (int)
        written.keySet().stream()
            .filter(at -> !Objects.equals(written.get(at), right.written.get(at)))
            .count();
  }

  /** What the finished copy did, with the source's bytes as A, B, C if there are few enough. */
  String outcome() {
    int wrong = wrongBytes();
    String copies = "copies " + Amounts.count(copy.bytes(), "byte");
    if (copy.bytes() > LETTERS) {
      return copies + (wrong == 0 ? " correctly" : ", and gets " + wrong + " wrong");
    }
    return copies
        + (wrong == 0
            ? " correctly: " + letters()
            : " wrongly: " + letters() + " in place of " + uninterrupted().letters());
  }

  private BlockCopy uninterrupted() {
    BlockCopy right = new BlockCopy(copy);
    right.move(copy.bytes());
    return right;
  }

  private String letters() {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < copy.bytes(); i++) {
      letters.append((char) ('A' + Objects.requireNonNull(written.get(copy.to() + i))));
    }
    return letters.toString();
  }
}
