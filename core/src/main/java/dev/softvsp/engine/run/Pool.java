package dev.softvsp.engine.run;

import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A pool of objects that are costly to make. One is held strongly. The others, which only
 * concurrent callers need, are held weakly, so that a burst does not hold memory afterwards.
 */
final class Pool<T> {
  private final AtomicReference<@Nullable T> kept = new AtomicReference<>();
  private final Deque<WeakReference<T>> spares = new ConcurrentLinkedDeque<>();

  /** Returns null if none is idle. */
  @Nullable T take() {
    T taken = kept.getAndSet(null);
    while (taken == null) {
      WeakReference<T> spare = spares.poll();
      if (spare == null) {
        return null;
      }
      taken = spare.get();
    }
    return taken;
  }

  void put(T idle) {
    if (!kept.compareAndSet(null, idle)) {
      spares.push(new WeakReference<>(idle));
    }
  }
}
