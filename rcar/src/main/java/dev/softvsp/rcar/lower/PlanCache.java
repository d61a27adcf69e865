package dev.softvsp.rcar.lower;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most recently used plans. A plan may hold a whole picture of scratch memory, so the
 * garbage collector may take it sooner. Any thread may use the cache.
 */
public final class PlanCache<K, P> {
  static final int CAPACITY = 64;

  /** The least recently used is first. */
  private final LinkedHashMap<K, SoftReference<P>> plans =
      new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /** Plans outside the lock, so that a new job holds up no other channel. */
  public P get(K shape, Supplier<P> planner) {
    P plan = find(shape);
    if (plan == null) {
      plan = planner.get();
      keep(shape, plan);
    }
    return plan;
  }

  private synchronized @Nullable P find(K shape) {
    SoftReference<P> kept = plans.get(shape);
    return kept == null ? null : kept.get();
  }

  private synchronized void keep(K shape, P plan) {
    plans.put(shape, new SoftReference<>(plan));
    if (plans.size() > CAPACITY) {
      plans.pollFirstEntry();
    }
  }
}
