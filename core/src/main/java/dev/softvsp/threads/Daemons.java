package dev.softvsp.threads;

import java.util.concurrent.ThreadFactory;

/**
 * Makes daemon threads that inherit nothing. An ordinary thread takes its creator's context class
 * loader, inheritable thread-locals, group and priority, and a pooled one would keep them alive,
 * and show them to other callers.
 */
public final class Daemons {
  private Daemons() {}

  /** Returns a factory of threads whose names are the prefix and a count from 1. */
  @SuppressWarnings("ThreadPriorityCheck") // It sets the default, in place of the creator's.
  public static ThreadFactory named(String prefix) {
    return Thread.ofPlatform()
        .name(prefix, 1)
        .daemon()
        .group(rootGroup())
        .priority(Thread.NORM_PRIORITY)
        // This also makes the system class loader the context class loader.
        .inheritInheritableThreadLocals(false)
        .factory();
  }

  private static ThreadGroup rootGroup() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return group;
  }
}
