package dev.pagelens.internal.probe;

import jdk.internal.access.SharedSecrets;
import org.jspecify.annotations.Nullable;

/** Runs a task as the JVM exits, once the program's own shutdown hooks have ended. */
public final class ExitTask implements Runnable {
  /** The JVM uses its first shutdown slots itself, and runs the program's hooks in slot 1. */
  private static final int FIRST_FREE_SLOT = 3;

  private static final int LAST_SLOT = 9;

  private volatile @Nullable Runnable task;

  /** Takes a slot, for good. Each attaching takes one, and later ones run beside the hooks. */
  public ExitTask() {
    for (int slot = LAST_SLOT; slot >= FIRST_FREE_SLOT; slot--) {
      if (takes(slot)) {
        return;
      }
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this, "pagelens-exit"));
  }

  private boolean takes(int slot) {
    try {
      SharedSecrets.getJavaLangAccess().registerShutdownHook(slot, false, this);
      return true;
    } catch (InternalError taken) {
      return false;
    }
  }

  /** Sets the task; null for none. */
  public void set(@Nullable Runnable next) {
    task = next;
  }

  @Override
  public void run() {
    Runnable now = task;
    if (now != null) {
      now.run();
    }
  }
}
