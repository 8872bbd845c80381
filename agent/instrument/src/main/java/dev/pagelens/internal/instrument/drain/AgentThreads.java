package dev.pagelens.internal.instrument.drain;

import java.security.AccessController;
import java.security.PrivilegedAction;

/** Starts the agent's threads beside the JVM's own, where the program does not count them. */
public final class AgentThreads implements PrivilegedAction<Thread> {
  /** The first release that can have no security manager. */
  private static final int UNGUARDED = 24;

  private final String name;
  private final Runnable task;

  private AgentThreads(String name, Runnable task) {
    this.name = name;
    this.task = task;
  }

  /** The thread has the agent's permissions, whichever thread of the program starts it. */
  @SuppressWarnings("removal")
  public static void start(String name, Runnable task) {
    AgentThreads action = new AgentThreads(name, task);
    boolean guarded = Runtime.version().feature() < UNGUARDED;
    (guarded ? AccessController.doPrivileged(action) : action.run()).start();
  }

  @Override
  public Thread run() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    Thread thread = new Thread(group, task, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    return thread;
  }
}
