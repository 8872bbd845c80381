package dev.pagelens.internal.input;

import dev.pagelens.internal.text.Advice;
import java.util.HashSet;
import java.util.Set;

/** Tells the user things about an input, each once however many passes notice it. */
public abstract class Remarks {
  /** Tells nobody. */
  public static final Remarks NONE =
      new Remarks() {
        @Override
        protected void tell(Advice remark) {}
      };

  private final Set<String> told = new HashSet<>();

  /** Shows one remark; it may be called from a reading thread. */
  protected abstract void tell(Advice remark);

  final void add(String remark) {
    add(Advice.of(remark));
  }

  @SuppressWarnings("ReferenceEquality")
  final synchronized void add(Advice remark) {
    if (this != NONE && told.add(remark.text())) {
      tell(remark);
    }
  }
}
